<?xml version="1.0"?>
<form>
    <label name="name"/>
    <field name="name"/>
    <label name="version"/>
    <field name="version"/>
    <label name="first_seen"/>
    <field name="first_seen"/>
    <label name="last_seen"/>
    <field name="last_seen"/>
    <label name="banned"/>
    <field name="banned"/>
    <label name="reason"/>
    <field name="reason"/>
</form>
