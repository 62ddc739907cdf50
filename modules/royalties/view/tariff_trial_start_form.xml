<?xml version="1.0"?>
<form>
    <label name="version"/>
    <field name="version" colspan="3"/>
    <field name="values" colspan="4" create="0" delete="0"/>
    <field name="calculation" colspan="4" height="160"/>
</form>
