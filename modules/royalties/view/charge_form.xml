<?xml version="1.0"?>
<form>
    <label name="license"/>
    <field name="license"/>
    <label name="code"/>
    <field name="code"/>
    <label name="version"/>
    <field name="version"/>
    <label name="state"/>
    <field name="state"/>
    <label name="start_date"/>
    <field name="start_date"/>
    <label name="end_date"/>
    <field name="end_date"/>
    <label name="price"/>
    <field name="price"/>
    <label name="billed"/>
    <field name="billed"/>
    <notebook colspan="4">
        <page name="calculation">
            <field name="calculation" colspan="4"/>
        </page>
        <page name="values">
            <field name="values" colspan="4"/>
        </page>
    </notebook>
    <field name="digits" invisible="1" colspan="4"/>
</form>
