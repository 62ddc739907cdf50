<?xml version="1.0"?>
<tree>
    <field name="report" optional="1"/>
    <field name="row"/>
    <field name="item" expand="1"/>
    <field name="day"/>
    <field name="country"/>
    <field name="count"/>
    <field name="seconds"/>
    <field name="amount"/>
</tree>
