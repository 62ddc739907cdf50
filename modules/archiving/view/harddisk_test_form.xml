<?xml version="1.0"?>
<form>
    <label name="harddisk"/>
    <field name="harddisk"/>
    <label name="state"/>
    <field name="state"/>
    <label name="timestamp"/>
    <field name="timestamp"/>
    <label name="user"/>
    <field name="user"/>
    <separator name="details" colspan="4"/>
    <field name="details" colspan="4"/>
</form>
