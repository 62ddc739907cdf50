<?xml version="1.0"?>
<form>
    <label name="deposit"/>
    <field name="deposit"/>
    <label name="date"/>
    <field name="date"/>
    <label name="kind"/>
    <field name="kind"/>
    <label name="name"/>
    <field name="name"/>
    <label name="size"/>
    <field name="size"/>
    <label name="tool"/>
    <field name="tool"/>
    <label name="sha256"/>
    <field name="sha256" colspan="3"/>
    <label name="replaced"/>
    <field name="replaced"/>
</form>
