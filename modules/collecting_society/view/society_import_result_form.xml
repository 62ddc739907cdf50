<?xml version="1.0"?>
<form>
    <field name="report" colspan="4"/>
</form>
