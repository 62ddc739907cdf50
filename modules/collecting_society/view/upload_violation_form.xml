<?xml version="1.0"?>
<form>
    <label name="uploader"/>
    <field name="uploader"/>
    <label name="timestamp"/>
    <field name="timestamp"/>
    <label name="collisions"/>
    <field name="collisions"/>
    <label name="file_name"/>
    <field name="file_name"/>
    <label name="restricted_until"/>
    <field name="restricted_until"/>
</form>
