<?xml version="1.0"?>
<form>
    <label name="party"/>
    <field name="party"/>
    <label name="code"/>
    <field name="code"/>
    <label name="web_user"/>
    <field name="web_user"/>
    <newline/>
    <label name="is_vat_liable"/>
    <field name="is_vat_liable"/>
    <label name="exempt_until"/>
    <field name="exempt_until"/>
    <notebook colspan="4">
        <page name="accounts">
            <field name="accounts" colspan="4"/>
        </page>
        <page name="parts">
            <field name="parts" colspan="4"/>
        </page>
    </notebook>
</form>
