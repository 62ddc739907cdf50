<?xml version="1.0"?>
<form>
    <label name="end_date"/>
    <field name="end_date"/>
    <separator name="reason" colspan="4"/>
    <field name="reason" colspan="4"/>
</form>
