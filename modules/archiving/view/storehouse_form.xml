<?xml version="1.0"?>
<form>
    <label name="code"/>
    <field name="code"/>
    <label name="admin"/>
    <field name="admin"/>
    <label name="test_interval"/>
    <field name="test_interval"/>
    <label name="former_codes"/>
    <field name="former_codes"/>
    <notebook colspan="4">
        <page name="harddisks">
            <field name="harddisks" colspan="4"/>
        </page>
        <page name="description">
            <field name="description" colspan="4"/>
        </page>
    </notebook>
</form>
