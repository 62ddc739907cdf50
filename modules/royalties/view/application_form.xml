<?xml version="1.0"?>
<form>
    <label name="artist"/>
    <field name="artist"/>
    <label name="code"/>
    <field name="code"/>
    <label name="web_user"/>
    <field name="web_user"/>
    <label name="state"/>
    <field name="state"/>
    <label name="name"/>
    <field name="name"/>
    <label name="street"/>
    <field name="street"/>
    <label name="postal_code"/>
    <field name="postal_code"/>
    <label name="city"/>
    <field name="city"/>
    <label name="country"/>
    <field name="country"/>
    <label name="iban"/>
    <field name="iban"/>
    <label name="vat_number"/>
    <field name="vat_number"/>
    <label name="since"/>
    <field name="since"/>
    <label name="mandate"/>
    <field name="mandate"/>
    <label name="payee"/>
    <field name="payee"/>
    <label name="split"/>
    <field name="split"/>
    <group id="buttons" col="-1" colspan="4">
        <button name="decline" icon="tryton-cancel"/>
        <button name="admit" icon="tryton-ok"/>
    </group>
</form>
