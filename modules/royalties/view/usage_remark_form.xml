<?xml version="1.0"?>
<form>
    <label name="kind"/>
    <field name="kind"/>
    <label name="file"/>
    <field name="file"/>
    <label name="sheet"/>
    <field name="sheet"/>
    <label name="row"/>
    <field name="row"/>
    <label name="column"/>
    <field name="column"/>
    <field name="message" colspan="4"/>
</form>
