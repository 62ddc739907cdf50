<?xml version="1.0"?>
<form col="2">
    <label name="email"/>
    <field name="email"/>
</form>
