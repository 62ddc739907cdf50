<?xml version="1.0"?>
<form col="2">
    <label name="data"/>
    <field name="data" filename_visible="1"/>
</form>
