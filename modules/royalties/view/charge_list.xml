<?xml version="1.0"?>
<tree creatable="0">
    <field name="code"/>
    <field name="license" expand="1"/>
    <field name="version"/>
    <field name="start_date"/>
    <field name="end_date"/>
    <field name="price" sum="1"/>
    <field name="billed" sum="1"/>
    <field name="state"/>
</tree>
