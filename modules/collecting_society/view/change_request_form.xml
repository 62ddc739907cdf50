<?xml version="1.0"?>
<form>
    <label name="code"/>
    <field name="code"/>
    <label name="state"/>
    <field name="state"/>
    <label name="reason"/>
    <field name="reason" colspan="3"/>
    <label name="content"/>
    <field name="content"/>
    <label name="field"/>
    <field name="field"/>
    <label name="creation"/>
    <field name="creation"/>
    <label name="release"/>
    <field name="release"/>
    <label name="old_value"/>
    <field name="old_value"/>
    <label name="new_value"/>
    <field name="new_value"/>
    <label name="dump"/>
    <field name="dump"/>
    <label name="client"/>
    <field name="client"/>
    <label name="raised"/>
    <field name="raised"/>
    <label name="decided"/>
    <field name="decided"/>
    <label name="decided_by"/>
    <field name="decided_by"/>
    <label name="dispute"/>
    <field name="dispute"/>
    <group id="buttons" colspan="4" col="-1">
        <button name="halt" icon="tryton-cancel"/>
        <button name="resume" icon="tryton-forward"/>
        <button name="revert" icon="tryton-undo"/>
    </group>
</form>
