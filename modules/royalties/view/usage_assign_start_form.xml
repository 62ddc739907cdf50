<?xml version="1.0"?>
<form col="1">
    <field name="columns" create="0" delete="0"/>
    <separator name="preview"/>
    <field name="preview" height="120"/>
</form>
