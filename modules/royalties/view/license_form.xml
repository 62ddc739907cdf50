<?xml version="1.0"?>
<form>
    <label name="licensee"/>
    <field name="licensee"/>
    <label name="code"/>
    <field name="code"/>
    <label name="tariff"/>
    <field name="tariff"/>
    <label name="name"/>
    <field name="name"/>
    <label name="start_date"/>
    <field name="start_date"/>
    <label name="end_date"/>
    <field name="end_date"/>
    <label name="period"/>
    <field name="period"/>
    <label name="country"/>
    <field name="country"/>
    <label name="is_unlicensed"/>
    <field name="is_unlicensed"/>
    <label name="is_cancelled"/>
    <field name="is_cancelled"/>
    <field name="values" colspan="4"/>
    <field name="charges" colspan="4"/>
</form>
