<?xml version="1.0"?>
<tree>
    <field name="time" widget="date"/>
    <field name="time" widget="time" string="Time of Day"/>
    <field name="author"/>
    <field name="kind"/>
    <field name="text" expand="3"/>
    <field name="file_name" expand="1"/>
</tree>
