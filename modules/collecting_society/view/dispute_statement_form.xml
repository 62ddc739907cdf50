<?xml version="1.0"?>
<form>
    <label name="dispute"/>
    <field name="dispute"/>
    <label name="time"/>
    <field name="time"/>
    <label name="author"/>
    <field name="author"/>
    <label name="kind"/>
    <field name="kind"/>
    <label name="version"/>
    <field name="version"/>
    <label name="spoke_for"/>
    <field name="spoke_for"/>
    <field name="text" colspan="4"/>
    <label name="file"/>
    <field name="file" colspan="3" filename_visible="1"/>
    <label name="sha256"/>
    <field name="sha256" colspan="3"/>
</form>
