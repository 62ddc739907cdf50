<?xml version="1.0"?>
<tree>
    <field name="version"/>
    <field name="category" expand="1"/>
    <field name="administration"/>
    <field name="cultural"/>
    <field name="social"/>
</tree>
