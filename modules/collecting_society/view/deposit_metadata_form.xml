<?xml version="1.0"?>
<form>
    <label name="origin"/>
    <field name="origin"/>
    <label name="deposit"/>
    <field name="deposit"/>
    <label name="discovery_date"/>
    <field name="discovery_date"/>
    <label name="provider"/>
    <field name="provider"/>
    <label name="tool"/>
    <field name="tool"/>
    <label name="name"/>
    <field name="name"/>
    <label name="data"/>
    <field name="data" colspan="3"/>
    <label name="swhid"/>
    <field name="swhid" colspan="3"/>
</form>
