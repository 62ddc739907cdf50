<?xml version="1.0"?>
<form>
    <label name="version"/>
    <field name="version"/>
    <label name="category"/>
    <field name="category"/>
    <label name="administration"/>
    <field name="administration"/>
    <newline/>
    <label name="cultural"/>
    <field name="cultural"/>
    <label name="social"/>
    <field name="social"/>
    <field name="key" colspan="4"/>
</form>
