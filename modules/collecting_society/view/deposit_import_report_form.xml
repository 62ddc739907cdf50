<?xml version="1.0"?>
<form>
    <field name="report" colspan="4" width="100" height="300"/>
    <field name="has_errors" invisible="1" colspan="4"/>
</form>
