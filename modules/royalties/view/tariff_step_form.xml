<?xml version="1.0"?>
<form>
    <label name="version"/>
    <field name="version" colspan="3"/>
    <label name="label"/>
    <field name="label" colspan="3"/>
    <label name="kind"/>
    <field name="kind"/>
    <label name="rate"/>
    <field name="rate"/>
    <label name="only_if"/>
    <field name="only_if"/>
    <separator id="units" string="For Each Unit Of" colspan="4"/>
    <group id="first" col="2" colspan="2" yalign="0">
        <label name="quantity"/>
        <field name="quantity"/>
        <label name="unit"/>
        <field name="unit"/>
        <label name="above"/>
        <field name="above"/>
        <label name="up_to"/>
        <field name="up_to"/>
        <label name="is_started"/>
        <field name="is_started"/>
    </group>
    <group id="second" col="2" colspan="2" yalign="0">
        <label name="times"/>
        <field name="times"/>
        <label name="times_unit"/>
        <field name="times_unit"/>
        <label name="times_above"/>
        <field name="times_above"/>
        <label name="times_is_started"/>
        <field name="times_is_started"/>
    </group>
    <separator id="by_band" string="Rate by Band" colspan="4"/>
    <label name="band_parameter"/>
    <field name="band_parameter"/>
    <field name="bands" colspan="4"/>
</form>
