<?xml version="1.0"?>
<tree editable="1" creatable="0">
    <field name="label" expand="1"/>
    <field name="value" expand="1"/>
    <field name="name" tree_invisible="1"/>
</tree>
