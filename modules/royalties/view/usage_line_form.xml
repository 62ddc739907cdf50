<?xml version="1.0"?>
<form>
    <label name="report"/>
    <field name="report"/>
    <label name="item"/>
    <field name="item"/>
    <label name="row"/>
    <field name="row"/>
    <label name="day"/>
    <field name="day"/>
    <label name="country"/>
    <field name="country"/>
    <label name="count"/>
    <field name="count"/>
    <label name="seconds"/>
    <field name="seconds"/>
    <label name="amount"/>
    <field name="amount"/>
</form>
