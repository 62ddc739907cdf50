<?xml version="1.0"?>
<tree>
    <field name="code"/>
    <field name="state"/>
    <field name="writer" expand="1"/>
    <field name="publisher" expand="1"/>
    <field name="share"/>
    <field name="whole_catalogue" optional="0"/>
    <field name="territory" optional="0"/>
    <field name="excluded" optional="0"/>
    <field name="start_date"/>
    <field name="end_date"/>
</tree>
