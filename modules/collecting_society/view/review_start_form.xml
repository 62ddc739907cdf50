<?xml version="1.0"?>
<form>
    <separator name="reason" colspan="4"/>
    <field name="reason" colspan="4"/>
</form>
