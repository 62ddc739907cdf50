<?xml version="1.0"?>
<form>
    <label name="label"/>
    <field name="label"/>
    <label name="value"/>
    <field name="value"/>
</form>
