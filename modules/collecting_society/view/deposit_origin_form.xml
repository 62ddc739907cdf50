<?xml version="1.0"?>
<form>
    <label name="client"/>
    <field name="client"/>
    <label name="external_id"/>
    <field name="external_id"/>
    <label name="url"/>
    <field name="url" colspan="3"/>
    <notebook colspan="4">
        <page name="visits">
            <field name="visits" colspan="4"/>
        </page>
        <page name="metadata">
            <field name="metadata" colspan="4"/>
        </page>
    </notebook>
</form>
