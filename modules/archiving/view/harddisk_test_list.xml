<?xml version="1.0"?>
<tree>
    <field name="harddisk" expand="1"/>
    <field name="timestamp" widget="date"/>
    <field name="timestamp" widget="time" string="Time"/>
    <field name="user"/>
    <field name="state" expand="1"/>
</tree>
