<?xml version="1.0"?>
<tree>
    <field name="time" widget="date"/>
    <field name="time" widget="time" string="Time of Day"/>
    <field name="author"/>
    <field name="text" expand="3"/>
</tree>
