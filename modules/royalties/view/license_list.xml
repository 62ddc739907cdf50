<?xml version="1.0"?>
<tree>
    <field name="code"/>
    <field name="licensee" expand="1"/>
    <field name="name" expand="1"/>
    <field name="tariff"/>
    <field name="period"/>
    <field name="start_date"/>
    <field name="end_date"/>
    <field name="is_cancelled" optional="1"/>
</tree>
