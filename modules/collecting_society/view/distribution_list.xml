<?xml version="1.0"?>
<tree>
    <field name="id" string="Number" grouping="0"/>
    <field name="start_date"/>
    <field name="end_date"/>
    <field name="category" expand="1"/>
    <field name="country" expand="1"/>
    <field name="region" expand="1"/>
    <field name="supplements" optional="0"/>
    <field name="creation_count"/>
    <field name="held_count"/>
    <field name="state"/>
</tree>
