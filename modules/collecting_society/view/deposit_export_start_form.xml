<?xml version="1.0"?>
<form>
    <label name="web_user"/>
    <field name="web_user"/>
    <label name="format"/>
    <field name="format"/>
</form>
