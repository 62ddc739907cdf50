<?xml version="1.0"?>
<form>
    <label name="name"/>
    <field name="name"/>
    <label name="code"/>
    <field name="code"/>
    <label name="url"/>
    <field name="url" widget="url"/>
    <label name="active"/>
    <field name="active"/>
    <label name="sharing"/>
    <field name="sharing"/>
    <label name="commercial_use"/>
    <field name="commercial_use"/>
    <label name="adaptation"/>
    <field name="adaptation"/>
    <label name="any_terms"/>
    <field name="any_terms"/>
    <label name="no_attribution"/>
    <field name="no_attribution"/>
</form>
