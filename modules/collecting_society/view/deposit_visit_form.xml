<?xml version="1.0"?>
<form>
    <label name="origin"/>
    <field name="origin"/>
    <label name="number"/>
    <field name="number"/>
    <label name="deposit"/>
    <field name="deposit"/>
    <label name="date"/>
    <field name="date"/>
    <label name="snapshot"/>
    <field name="snapshot" colspan="3"/>
    <label name="revision"/>
    <field name="revision" colspan="3"/>
    <label name="parent"/>
    <field name="parent" colspan="3"/>
    <label name="directory"/>
    <field name="directory" colspan="3"/>
    <separator name="manifest" colspan="4"/>
    <field name="manifest" colspan="4"/>
</form>
