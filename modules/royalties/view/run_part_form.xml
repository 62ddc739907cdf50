<?xml version="1.0"?>
<form>
    <label name="run"/>
    <field name="run"/>
    <label name="receipt"/>
    <field name="receipt"/>
    <label name="plan"/>
    <field name="plan"/>
    <label name="amount"/>
    <field name="amount"/>
</form>
