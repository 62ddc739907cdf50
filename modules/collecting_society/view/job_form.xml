<?xml version="1.0"?>
<form>
    <label name="content"/>
    <field name="content"/>
    <label name="stage"/>
    <field name="stage"/>
    <label name="state"/>
    <field name="state"/>
    <label name="hostname"/>
    <field name="hostname"/>
    <label name="worker"/>
    <field name="worker"/>
    <label name="allowed_workers"/>
    <field name="allowed_workers"/>
    <label name="waiting_since"/>
    <field name="waiting_since"/>
    <label name="finished_at"/>
    <field name="finished_at"/>
    <label name="lease_until"/>
    <field name="lease_until"/>
    <label name="retry_at"/>
    <field name="retry_at"/>
    <label name="attempts"/>
    <field name="attempts"/>
    <label name="deaths"/>
    <field name="deaths"/>
    <label name="modified_at"/>
    <field name="modified_at"/>
    <label name="modified_by"/>
    <field name="modified_by"/>
    <separator name="error" colspan="4"/>
    <field name="error" colspan="4"/>
    <group id="buttons" colspan="4" col="-1">
        <button name="cancel" icon="tryton-cancel"/>
        <button name="retry" icon="tryton-refresh"/>
    </group>
</form>
