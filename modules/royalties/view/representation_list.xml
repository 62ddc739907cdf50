<?xml version="1.0"?>
<tree>
    <field name="society" expand="1"/>
    <field name="payee" expand="1"/>
    <field name="start_date"/>
    <field name="end_date"/>
    <field name="category"/>
    <field name="country"/>
</tree>
