<?xml version="1.0"?>
<form>
    <label name="charge"/>
    <field name="charge"/>
    <label name="year"/>
    <field name="year" grouping="0"/>
    <label name="plan"/>
    <field name="plan"/>
    <label name="amount"/>
    <field name="amount"/>
    <label name="is_given_up"/>
    <field name="is_given_up"/>
</form>
