<?xml version="1.0"?>
<form>
    <label name="creation"/>
    <field name="creation"/>
    <label name="release"/>
    <field name="release"/>
    <newline/>
    <label name="holder"/>
    <field name="holder"/>
    <label name="share"/>
    <field name="share"/>
    <label name="right_type"/>
    <field name="right_type"/>
    <label name="contribution"/>
    <field name="contribution"/>
    <label name="public_domain"/>
    <field name="public_domain"/>
    <label name="role"/>
    <field name="role"/>
    <label name="start_date"/>
    <field name="start_date"/>
    <label name="end_date"/>
    <field name="end_date"/>
    <label name="successor"/>
    <field name="successor"/>
    <label name="society"/>
    <field name="society"/>
    <field name="countries" colspan="2"/>
    <field name="regions" colspan="2"/>
    <field name="instruments" colspan="4"/>
</form>
