<?xml version="1.0"?>
<form>
    <label name="code"/>
    <field name="code"/>
    <label name="name"/>
    <field name="name"/>
    <label name="artist"/>
    <field name="artist"/>
</form>
