<?xml version="1.0"?>
<form>
    <label name="usage_case"/>
    <field name="usage_case"/>
    <label name="card"/>
    <field name="card"/>
    <label name="member"/>
    <field name="member"/>
    <label name="time"/>
    <field name="time"/>
    <separator name="motivation" colspan="2"/>
    <separator name="answer" colspan="2"/>
    <field name="motivation" colspan="2"/>
    <field name="answer" colspan="2"/>
    <label name="state"/>
    <field name="state"/>
    <group id="buttons" col="-1" colspan="2">
        <button name="decline" icon="tryton-cancel"/>
        <button name="confirm" icon="tryton-ok"/>
    </group>
</form>
