<?xml version="1.0"?>
<form>
    <label name="artist"/>
    <field name="artist"/>
    <label name="code"/>
    <field name="code"/>
    <label name="start_date"/>
    <field name="start_date"/>
    <label name="state"/>
    <field name="state"/>
    <label name="requested_by"/>
    <field name="requested_by"/>
    <field name="parts" colspan="4"/>
    <field name="agreed" colspan="4"/>
    <group id="buttons" col="-1" colspan="4">
        <button name="decline" icon="tryton-cancel"/>
        <button name="make_void" icon="tryton-clear"/>
        <button name="confirm" icon="tryton-ok"/>
    </group>
</form>
