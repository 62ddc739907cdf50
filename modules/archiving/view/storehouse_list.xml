<?xml version="1.0"?>
<tree>
    <field name="code"/>
    <field name="admin"/>
    <field name="description" expand="1"/>
</tree>
