<?xml version="1.0"?>
<form>
    <label name="version"/>
    <field name="version" colspan="3"/>
    <label name="contribution"/>
    <field name="contribution"/>
    <label name="share"/>
    <field name="share"/>
</form>
