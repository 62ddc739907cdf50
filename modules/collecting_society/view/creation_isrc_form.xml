<?xml version="1.0"?>
<form>
    <label name="creation"/>
    <field name="creation"/>
    <label name="isrc"/>
    <field name="isrc"/>
</form>
