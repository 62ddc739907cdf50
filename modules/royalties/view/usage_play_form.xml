<?xml version="1.0"?>
<form col="6">
    <label name="report"/>
    <field name="report"/>
    <label name="recording"/>
    <field name="recording"/>
    <label name="time"/>
    <field name="time"/>
    <label name="music"/>
    <field name="music" colspan="3"/>
    <label name="place"/>
    <field name="place"/>
    <label name="state"/>
    <field name="state"/>
    <label name="confidence"/>
    <field name="confidence"/>
    <label name="speed"/>
    <field name="speed"/>
    <label name="doubt"/>
    <field name="doubt"/>
    <label name="alternative"/>
    <field name="alternative" colspan="3"/>
    <label name="choice"/>
    <field name="choice" colspan="5"/>
    <label name="verdict"/>
    <field name="verdict"/>
    <label name="decided_by"/>
    <field name="decided_by"/>
    <label name="decided_at"/>
    <field name="decided_at"/>
    <group id="buttons" col="-1" colspan="6">
        <button name="undo" icon="tryton-undo"/>
        <button name="mark_elsewhere" icon="tryton-cancel"/>
        <button name="mark_wrong" icon="tryton-clear"/>
        <button name="confirm" icon="tryton-ok"/>
    </group>
    <field name="player" widget="document" height="190" colspan="6"/>
</form>
