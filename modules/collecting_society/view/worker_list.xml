<?xml version="1.0"?>
<tree>
    <field name="name" expand="1"/>
    <field name="hostname" expand="1"/>
    <field name="last_seen" widget="date"/>
    <field name="last_seen" widget="time" string="Time"/>
</tree>
