<?xml version="1.0"?>
<tree>
    <field name="code"/>
    <field name="artist" expand="1"/>
    <field name="name" expand="1"/>
    <field name="city"/>
    <field name="country"/>
    <field name="state"/>
</tree>
