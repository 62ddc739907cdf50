<?xml version="1.0"?>
<form>
    <label name="derivative"/>
    <field name="derivative"/>
    <label name="original"/>
    <field name="original"/>
    <label name="kind"/>
    <field name="kind"/>
    <label name="share"/>
    <field name="share"/>
</form>
