<?xml version="1.0"?>
<tree>
    <field name="code"/>
    <field name="state"/>
    <field name="holder" expand="1"/>
    <field name="society" expand="1"/>
    <field name="right_type" optional="0"/>
    <field name="categories" optional="1"/>
    <field name="territory" optional="0"/>
    <field name="excluded" optional="1"/>
    <field name="start_date"/>
    <field name="end_date"/>
</tree>
