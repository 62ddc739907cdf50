<?xml version="1.0"?>
<form>
    <label name="name"/>
    <field name="name" colspan="3"/>
    <label name="start_date"/>
    <field name="start_date"/>
    <label name="is_used"/>
    <field name="is_used"/>
    <field name="rules" colspan="4"/>
</form>
