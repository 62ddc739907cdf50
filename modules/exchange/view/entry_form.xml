<?xml version="1.0"?>
<form>
    <label name="title"/>
    <field name="title"/>
    <label name="status"/>
    <field name="status"/>
    <label name="number"/>
    <field name="number"/>
    <label name="file"/>
    <field name="file"/>
    <label name="creation"/>
    <field name="creation"/>
    <label name="release"/>
    <field name="release"/>
    <separator name="remarks_text" colspan="4"/>
    <field name="remarks_text" colspan="4"/>
</form>
