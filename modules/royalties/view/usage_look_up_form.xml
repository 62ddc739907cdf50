<?xml version="1.0"?>
<form col="2">
    <label name="card"/>
    <field name="card"/>
</form>
