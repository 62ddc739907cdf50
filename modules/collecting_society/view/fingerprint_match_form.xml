<?xml version="1.0"?>
<form>
    <label name="lower"/>
    <field name="lower"/>
    <label name="higher"/>
    <field name="higher"/>
    <label name="lower_begin"/>
    <field name="lower_begin"/>
    <label name="higher_begin"/>
    <field name="higher_begin"/>
    <label name="lower_end"/>
    <field name="lower_end"/>
    <label name="higher_end"/>
    <field name="higher_end"/>
    <label name="confidence"/>
    <field name="confidence"/>
</form>
