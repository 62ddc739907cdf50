<?xml version="1.0"?>
<form>
    <label name="version"/>
    <field name="version" colspan="3"/>
    <label name="name"/>
    <field name="name"/>
    <label name="label"/>
    <field name="label"/>
    <label name="type"/>
    <field name="type"/>
    <label name="choices"/>
    <field name="choices"/>
    <label name="default"/>
    <field name="default"/>
    <label name="source"/>
    <field name="source"/>
    <label name="staff_only"/>
    <field name="staff_only"/>
</form>
