<?xml version="1.0"?>
<tree>
    <field name="content" expand="1"/>
    <field name="harddisk" optional="1"/>
    <field name="filesystem" optional="1"/>
    <field name="kind"/>
    <field name="begin"/>
    <field name="end"/>
    <field name="algorithm"/>
    <field name="checksum" expand="2"/>
    <field name="timestamp" widget="date"/>
</tree>
