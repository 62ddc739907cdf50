<?xml version="1.0"?>
<form>
    <label name="split"/>
    <field name="split" colspan="3"/>
    <label name="payee"/>
    <field name="payee"/>
    <label name="share"/>
    <field name="share"/>
</form>
