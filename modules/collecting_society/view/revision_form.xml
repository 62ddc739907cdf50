<?xml version="1.0"?>
<form>
    <label name="hash"/>
    <field name="hash" colspan="3"/>
    <label name="code"/>
    <field name="code"/>
    <label name="name"/>
    <field name="name"/>
    <label name="kind"/>
    <field name="kind"/>
    <label name="time"/>
    <field name="time"/>
    <label name="committed_by"/>
    <field name="committed_by"/>
    <label name="web_user"/>
    <field name="web_user"/>
    <label name="parent"/>
    <field name="parent"/>
    <label name="erased"/>
    <field name="erased"/>
    <notebook colspan="4">
        <page name="changes">
            <field name="changes" colspan="4" height="450"/>
        </page>
        <page name="private_text">
            <field name="private_text" colspan="4" height="450"/>
        </page>
        <page name="public_text">
            <field name="public_text" colspan="4" height="450"/>
        </page>
        <page name="entries">
            <field name="entries" colspan="4"/>
        </page>
    </notebook>
</form>
