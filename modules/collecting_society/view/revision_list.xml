<?xml version="1.0"?>
<tree>
    <field name="time" widget="date" string="Date"/>
    <field name="time" widget="time"/>
    <field name="kind"/>
    <field name="code"/>
    <field name="name" expand="1"/>
    <field name="committed_by" expand="1"/>
    <field name="hash" expand="1"/>
</tree>
