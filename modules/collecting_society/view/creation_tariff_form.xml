<?xml version="1.0"?>
<form>
    <label name="creation"/>
    <field name="creation" colspan="3"/>
    <label name="category"/>
    <field name="category" widget="selection"/>
    <label name="society"/>
    <field name="society" widget="selection"/>
</form>
