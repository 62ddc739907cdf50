<?xml version="1.0"?>
<form>
    <label name="content"/>
    <field name="content"/>
    <label name="timestamp"/>
    <field name="timestamp"/>
    <label name="user"/>
    <field name="user"/>
    <label name="program"/>
    <field name="program"/>
    <label name="algorithm"/>
    <field name="algorithm"/>
    <label name="version"/>
    <field name="version"/>
</form>
