<?xml version="1.0"?>
<tree>
    <field name="number"/>
    <field name="title" expand="1"/>
    <field name="client" expand="1"/>
    <field name="creation" expand="1"/>
    <field name="state"/>
</tree>
