<?xml version="1.0"?>
<form>
    <field name="report" colspan="4"/>
    <label name="data"/>
    <field name="data" colspan="3" filename_visible="1"/>
    <field name="file" invisible="1" colspan="4"/>
</form>
