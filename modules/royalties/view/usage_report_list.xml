<?xml version="1.0"?>
<tree>
    <field name="code"/>
    <field name="licensee" expand="1"/>
    <field name="start_date"/>
    <field name="end_date"/>
    <field name="country" optional="1"/>
    <field name="format"/>
    <field name="line_count"/>
    <field name="revenue" optional="1"/>
    <field name="arrived" widget="date" optional="1"/>
    <field name="state"/>
</tree>
