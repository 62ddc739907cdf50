<?xml version="1.0"?>
<form>
    <label name="code"/>
    <field name="code"/>
    <field name="harddisks" colspan="4"/>
</form>
