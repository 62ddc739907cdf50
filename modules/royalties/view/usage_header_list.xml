<?xml version="1.0"?>
<tree editable="1">
    <field name="licensee" expand="1"/>
    <field name="name" expand="1"/>
    <field name="meaning"/>
</tree>
