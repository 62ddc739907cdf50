<?xml version="1.0"?>
<form>
    <label name="web_user"/>
    <field name="web_user"/>
    <label name="artist"/>
    <field name="artist"/>
    <separator name="motivation" colspan="4"/>
    <field name="motivation" colspan="4"/>
</form>
