<?xml version="1.0"?>
<form>
    <label name="code"/>
    <field name="code"/>
    <label name="state"/>
    <field name="state"/>
    <label name="day"/>
    <field name="day"/>
    <label name="run"/>
    <field name="run"/>
    <label name="total"/>
    <field name="total"/>
    <label name="file"/>
    <field name="file"/>
    <notebook colspan="4">
        <page name="invoices">
            <field name="invoices" colspan="4"/>
        </page>
        <page name="left_out">
            <field name="left_out" colspan="4"/>
        </page>
    </notebook>
    <field name="file_name" invisible="1" colspan="4"/>
    <group id="buttons" col="-1" colspan="4">
        <button name="cancel" icon="tryton-cancel"/>
        <button name="mark_sent" icon="tryton-forward"/>
        <button name="bill" icon="tryton-ok"/>
    </group>
</form>
