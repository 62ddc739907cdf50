<?xml version="1.0"?>
<form>
    <label name="dispute"/>
    <field name="dispute"/>
    <newline/>
    <label name="author"/>
    <field name="author"/>
    <label name="time"/>
    <field name="time"/>
    <field name="text" colspan="4"/>
</form>
