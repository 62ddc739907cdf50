<?xml version="1.0"?>
<form>
    <label name="code"/>
    <field name="code"/>
    <label name="name"/>
    <field name="name"/>
    <label name="category"/>
    <field name="category"/>
    <label name="tax"/>
    <field name="tax"/>
    <label name="active"/>
    <field name="active"/>
    <label name="staff_only"/>
    <field name="staff_only"/>
    <notebook colspan="4">
        <page name="versions">
            <field name="versions" colspan="4"/>
        </page>
        <page name="description">
            <field name="description" colspan="4"/>
        </page>
    </notebook>
</form>
