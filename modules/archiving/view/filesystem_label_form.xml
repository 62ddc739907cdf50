<?xml version="1.0"?>
<form>
    <label name="code"/>
    <field name="code"/>
    <label name="closed"/>
    <field name="closed"/>
    <label name="size"/>
    <field name="size"/>
    <label name="capacity"/>
    <field name="capacity"/>
</form>
