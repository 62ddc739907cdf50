<?xml version="1.0"?>
<form>
    <label name="release"/>
    <field name="release"/>
    <label name="position"/>
    <field name="position"/>
    <label name="creation"/>
    <field name="creation"/>
    <label name="license"/>
    <field name="license" widget="selection"/>
    <label name="disc"/>
    <field name="disc"/>
</form>
