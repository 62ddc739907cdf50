<?xml version="1.0"?>
<form col="2">
    <label name="society"/>
    <field name="society"/>
</form>
