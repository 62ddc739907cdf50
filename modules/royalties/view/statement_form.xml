<?xml version="1.0"?>
<form>
    <label name="payee"/>
    <field name="payee"/>
    <label name="code"/>
    <field name="code"/>
    <label name="run"/>
    <field name="run"/>
    <label name="day"/>
    <field name="day"/>
    <label name="credited"/>
    <field name="credited"/>
    <label name="balance"/>
    <field name="balance"/>
</form>
