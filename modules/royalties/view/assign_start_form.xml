<?xml version="1.0"?>
<form>
    <label name="text"/>
    <field name="text" colspan="3"/>
    <label name="amount"/>
    <field name="amount"/>
    <label name="invoice"/>
    <field name="invoice"/>
</form>
