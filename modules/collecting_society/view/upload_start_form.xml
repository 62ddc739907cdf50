<?xml version="1.0"?>
<form col="2">
    <label name="web_user"/>
    <field name="web_user"/>
    <label name="file"/>
    <field name="file"/>
    <label name="name"/>
    <field name="name"/>
    <label name="confirmed"/>
    <field name="confirmed"/>
</form>
