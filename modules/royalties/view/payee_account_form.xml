<?xml version="1.0"?>
<form>
    <label name="payee"/>
    <field name="payee"/>
    <label name="iban"/>
    <field name="iban"/>
    <label name="start_date"/>
    <field name="start_date"/>
    <newline/>
    <label name="is_stopped"/>
    <field name="is_stopped"/>
    <label name="is_returned"/>
    <field name="is_returned"/>
</form>
