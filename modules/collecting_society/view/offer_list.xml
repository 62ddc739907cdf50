<?xml version="1.0"?>
<tree>
    <field name="object_code"/>
    <field name="object_name" expand="2"/>
    <field name="email" expand="1"/>
    <field name="invited_by" expand="1"/>
    <field name="state"/>
</tree>
