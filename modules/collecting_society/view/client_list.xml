<?xml version="1.0"?>
<tree>
    <field name="name" expand="1"/>
    <field name="version"/>
    <field name="first_seen" widget="date"/>
    <field name="last_seen" widget="date"/>
    <field name="last_seen" widget="time" string="Time"/>
    <field name="banned" width="125"/>
    <field name="reason" expand="2"/>
</tree>
