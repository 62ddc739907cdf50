<?xml version="1.0"?>
<form>
    <label name="title"/>
    <field name="title"/>
    <label name="artist"/>
    <field name="artist"/>
    <label name="writers"/>
    <field name="writers"/>
    <label name="duration"/>
    <field name="duration"/>
    <label name="identifiers"/>
    <field name="identifiers"/>
    <label name="code"/>
    <field name="code"/>
</form>
