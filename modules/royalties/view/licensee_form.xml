<?xml version="1.0"?>
<form>
    <label name="party"/>
    <field name="party"/>
    <label name="code"/>
    <field name="code"/>
    <label name="kind"/>
    <field name="kind"/>
    <label name="active"/>
    <field name="active"/>
    <label name="is_self_registered"/>
    <field name="is_self_registered"/>
    <notebook colspan="4">
        <page name="licenses">
            <field name="licenses" colspan="4"/>
        </page>
        <page name="web_users">
            <field name="web_users" colspan="4"/>
        </page>
    </notebook>
</form>
