<?xml version="1.0"?>
<form>
    <label name="code"/>
    <field name="code"/>
    <label name="state"/>
    <field name="state"/>
    <label name="direction"/>
    <field name="direction"/>
    <label name="kind"/>
    <field name="kind"/>
    <label name="partner"/>
    <field name="partner"/>
    <label name="version"/>
    <field name="version"/>
    <label name="society"/>
    <field name="society"/>
    <label name="time"/>
    <field name="time"/>
    <label name="deposit"/>
    <field name="deposit"/>
    <label name="answer"/>
    <field name="answer"/>
    <label name="data"/>
    <field name="data" colspan="3" filename_visible="1" readonly="1"/>
    <label name="summary"/>
    <field name="summary" colspan="3"/>
    <label name="sha256"/>
    <field name="sha256" colspan="3"/>
    <separator name="remarks_text" colspan="4"/>
    <field name="remarks_text" colspan="4"/>
    <group id="buttons" colspan="4" col="-1">
        <button name="show_entries" icon="tryton-list"/>
    </group>
</form>
