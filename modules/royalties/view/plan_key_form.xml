<?xml version="1.0"?>
<form>
    <label name="rule"/>
    <field name="rule" colspan="3"/>
    <label name="contribution"/>
    <field name="contribution"/>
    <label name="share"/>
    <field name="share"/>
</form>
