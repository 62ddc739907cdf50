<?xml version="1.0"?>
<form col="2">
    <label name="data"/>
    <field name="data" filename_visible="1"/>
    <label name="size"/>
    <field name="size"/>
    <label name="sha256"/>
    <field name="sha256"/>
    <field name="name" invisible="1" colspan="2"/>
</form>
