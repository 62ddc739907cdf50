<?xml version="1.0"?>
<form>
    <label name="revision"/>
    <field name="revision"/>
    <label name="code"/>
    <field name="code"/>
    <field name="facts" colspan="4" height="300"/>
</form>
