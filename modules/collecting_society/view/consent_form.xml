<?xml version="1.0"?>
<form>
    <label name="creation"/>
    <field name="creation"/>
    <label name="code"/>
    <field name="code"/>
    <label name="holder"/>
    <field name="holder"/>
    <label name="license"/>
    <field name="license"/>
    <label name="original"/>
    <field name="original"/>
    <label name="percentage"/>
    <field name="percentage"/>
    <label name="state"/>
    <field name="state"/>
    <newline/>
    <label name="answered_by"/>
    <field name="answered_by"/>
    <label name="answered_at"/>
    <field name="answered_at"/>
    <group id="buttons" col="-1" colspan="4">
        <button name="give" icon="tryton-ok"/>
    </group>
</form>
