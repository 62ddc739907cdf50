<?xml version="1.0"?>
<form>
    <label name="holder"/>
    <field name="holder"/>
    <label name="code"/>
    <field name="code"/>
    <label name="start_date"/>
    <field name="start_date"/>
    <field name="heirs" colspan="4"/>
    <separator name="reason" colspan="4"/>
    <field name="reason" colspan="4"/>
    <label name="state"/>
    <field name="state"/>
    <label name="decided_at"/>
    <field name="decided_at"/>
    <label name="requested_by"/>
    <field name="requested_by"/>
    <label name="granted_by"/>
    <field name="granted_by"/>
    <group id="buttons" col="-1" colspan="4">
        <button name="contest" icon="tryton-warning"/>
        <button name="decline" icon="tryton-cancel"/>
        <button name="confirm" icon="tryton-ok"/>
    </group>
</form>
