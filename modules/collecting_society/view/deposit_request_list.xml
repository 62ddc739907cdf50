<?xml version="1.0"?>
<tree>
    <field name="date" widget="date"/>
    <field name="date" widget="time" string="Time"/>
    <field name="kind"/>
    <field name="name" expand="1"/>
    <field name="size"/>
    <field name="tool" expand="1"/>
    <field name="replaced"/>
</tree>
