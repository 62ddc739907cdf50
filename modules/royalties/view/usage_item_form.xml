<?xml version="1.0"?>
<form>
    <label name="report"/>
    <field name="report"/>
    <label name="state"/>
    <field name="state"/>
    <label name="title"/>
    <field name="title"/>
    <label name="artist"/>
    <field name="artist"/>
    <label name="writers"/>
    <field name="writers"/>
    <label name="length"/>
    <field name="length"/>
    <label name="isrc"/>
    <field name="isrc"/>
    <label name="iswc"/>
    <field name="iswc"/>
    <label name="is_release"/>
    <field name="is_release"/>
    <label name="ean"/>
    <field name="ean"/>
    <label name="count"/>
    <field name="count"/>
    <label name="weight"/>
    <field name="weight"/>
    <label name="found"/>
    <field name="found" colspan="3"/>
    <label name="creation"/>
    <field name="creation"/>
    <label name="release"/>
    <field name="release"/>
</form>
