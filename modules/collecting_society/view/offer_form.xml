<?xml version="1.0"?>
<form>
    <label name="object_code"/>
    <field name="object_code"/>
    <label name="object_name"/>
    <field name="object_name"/>
    <label name="email"/>
    <field name="email"/>
    <label name="web_user"/>
    <field name="web_user"/>
    <label name="invited_by"/>
    <field name="invited_by"/>
    <label name="state"/>
    <field name="state"/>
    <label name="by_staff"/>
    <field name="by_staff"/>
    <group id="buttons" col="-1" colspan="4">
        <button name="take_back" icon="tryton-cancel"/>
    </group>
    <label name="granted" yalign="0"/>
    <field name="granted"/>
    <label name="kept" yalign="0"/>
    <field name="kept"/>
</form>
