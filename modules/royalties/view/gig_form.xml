<?xml version="1.0"?>
<form>
    <label name="artist"/>
    <field name="artist"/>
    <label name="day"/>
    <field name="day"/>
    <label name="venue"/>
    <field name="venue"/>
    <label name="city"/>
    <field name="city"/>
    <label name="organiser"/>
    <field name="organiser"/>
    <label name="report"/>
    <field name="report"/>
    <label name="charge"/>
    <field name="charge"/>
    <label name="is_further"/>
    <field name="is_further"/>
    <separator name="set_list" colspan="2"/>
    <separator name="answer" colspan="2"/>
    <field name="set_list" colspan="2"/>
    <field name="answer" colspan="2"/>
    <label name="state"/>
    <field name="state"/>
    <group id="buttons" col="-1" colspan="2">
        <button name="decline" icon="tryton-cancel"/>
        <button name="hand_in" icon="tryton-ok"/>
    </group>
</form>
