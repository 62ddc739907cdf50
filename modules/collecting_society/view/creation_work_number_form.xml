<?xml version="1.0"?>
<form>
    <label name="creation"/>
    <field name="creation" colspan="3"/>
    <label name="society"/>
    <field name="society"/>
    <label name="number"/>
    <field name="number"/>
</form>
