<?xml version="1.0"?>
<tree>
    <field name="run"/>
    <field name="kind"/>
    <field name="holder"/>
    <field name="holder_name" expand="1"/>
    <field name="payee" expand="1"/>
    <field name="amount_before"/>
    <field name="amount" sum="1"/>
</tree>
