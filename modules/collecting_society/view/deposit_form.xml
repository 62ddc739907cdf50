<?xml version="1.0"?>
<form>
    <label name="code"/>
    <field name="code"/>
    <label name="state"/>
    <field name="state"/>
    <label name="client"/>
    <field name="client"/>
    <label name="external_id"/>
    <field name="external_id"/>
    <label name="collection"/>
    <field name="collection"/>
    <label name="origin"/>
    <field name="origin"/>
    <label name="reception_date"/>
    <field name="reception_date"/>
    <label name="complete_date"/>
    <field name="complete_date"/>
    <label name="hostname"/>
    <field name="hostname"/>
    <label name="uuid"/>
    <field name="uuid"/>
    <label name="by_staff"/>
    <field name="by_staff" colspan="3"/>
    <label name="attempts"/>
    <field name="attempts"/>
    <label name="retry_at"/>
    <field name="retry_at"/>
    <label name="fault"/>
    <field name="fault" colspan="3"/>
    <notebook colspan="4">
        <page string="Report" id="report" col="1">
            <separator name="errors"/>
            <field name="errors"/>
            <separator name="notes"/>
            <field name="notes"/>
        </page>
        <page string="Identifiers" id="identifiers" col="2">
            <label name="directory"/>
            <field name="directory"/>
            <label name="revision"/>
            <field name="revision"/>
            <label name="parent"/>
            <field name="parent"/>
            <label name="snapshot"/>
            <field name="snapshot"/>
        </page>
        <page name="requests">
            <field name="requests" colspan="4"/>
        </page>
        <page name="contents">
            <field name="contents" colspan="4"/>
        </page>
    </notebook>
</form>
