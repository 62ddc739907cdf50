<?xml version="1.0"?>
<form>
    <label name="web_user"/>
    <field name="web_user"/>
    <label name="external_id"/>
    <field name="external_id"/>
    <label name="data"/>
    <field name="data" colspan="3" filename_visible="1"/>
</form>
