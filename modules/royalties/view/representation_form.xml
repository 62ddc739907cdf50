<?xml version="1.0"?>
<form>
    <label name="society"/>
    <field name="society"/>
    <label name="payee"/>
    <field name="payee"/>
    <label name="start_date"/>
    <field name="start_date"/>
    <label name="end_date"/>
    <field name="end_date"/>
    <label name="category"/>
    <field name="category"/>
    <label name="country"/>
    <field name="country"/>
</form>
