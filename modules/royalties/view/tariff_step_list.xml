<?xml version="1.0"?>
<tree sequence="sequence">
    <field name="version"/>
    <field name="label" expand="1"/>
    <field name="kind"/>
    <field name="rate"/>
    <field name="quantity"/>
    <field name="unit"/>
    <field name="times"/>
    <field name="band_parameter"/>
    <field name="only_if"/>
</tree>
