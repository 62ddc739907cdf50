<?xml version="1.0"?>
<form>
    <label name="object"/>
    <field name="object" colspan="3"/>
    <label name="country"/>
    <field name="country"/>
    <label name="day"/>
    <field name="day"/>
    <separator name="answer" colspan="4"/>
    <field name="answer" colspan="4"/>
</form>
