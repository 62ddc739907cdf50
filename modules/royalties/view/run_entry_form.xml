<?xml version="1.0"?>
<form>
    <label name="run"/>
    <field name="run"/>
    <label name="kind"/>
    <field name="kind"/>
    <label name="holder"/>
    <field name="holder"/>
    <label name="holder_name"/>
    <field name="holder_name"/>
    <label name="payee"/>
    <field name="payee"/>
    <label name="amount"/>
    <field name="amount"/>
</form>
