<?xml version="1.0"?>
<tree>
    <field name="code" optional="1"/>
    <field name="time" widget="date"/>
    <field name="direction"/>
    <field name="kind"/>
    <field name="name" width="190"/>
    <field name="partner" width="170"/>
    <field name="version" optional="1"/>
    <field name="state"/>
    <field name="summary" expand="1"/>
</tree>
