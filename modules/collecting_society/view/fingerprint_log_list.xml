<?xml version="1.0"?>
<tree>
    <field name="content" expand="1"/>
    <field name="timestamp" widget="date" string="Date"/>
    <field name="timestamp" widget="time"/>
    <field name="user"/>
    <field name="algorithm"/>
    <field name="version"/>
    <field name="program"/>
</tree>
