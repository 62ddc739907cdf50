<?xml version="1.0"?>
<form>
    <label name="code"/>
    <field name="code"/>
    <label name="admin"/>
    <field name="admin"/>
    <separator name="description" colspan="4"/>
    <field name="description" colspan="4"/>
</form>
