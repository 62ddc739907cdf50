<?xml version="1.0"?>
<tree>
    <field name="creation" expand="1"/>
    <field name="category" expand="1"/>
    <field name="society" expand="1"/>
</tree>
