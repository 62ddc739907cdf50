<?xml version="1.0"?>
<form>
    <label name="step"/>
    <field name="step" colspan="3"/>
    <label name="up_to"/>
    <field name="up_to"/>
    <label name="choice"/>
    <field name="choice"/>
    <label name="rate"/>
    <field name="rate"/>
</form>
