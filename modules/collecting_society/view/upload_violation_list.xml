<?xml version="1.0"?>
<tree>
    <field name="uploader" expand="1"/>
    <field name="timestamp" widget="date" string="Date"/>
    <field name="collisions"/>
    <field name="file_name" expand="1"/>
    <field name="restricted_until" widget="date"/>
</tree>
