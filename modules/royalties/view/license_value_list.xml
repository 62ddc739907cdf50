<?xml version="1.0"?>
<tree editable="1">
    <field name="label" expand="1"/>
    <field name="name"/>
    <field name="value" expand="1"/>
</tree>
