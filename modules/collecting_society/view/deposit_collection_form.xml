<?xml version="1.0"?>
<form>
    <label name="name"/>
    <field name="name"/>
    <label name="active"/>
    <field name="active"/>
    <field name="clients" colspan="4"/>
</form>
