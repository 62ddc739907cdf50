<?xml version="1.0"?>
<form>
    <label name="name"/>
    <field name="name"/>
    <label name="code"/>
    <field name="code"/>
    <label name="cisac_number"/>
    <field name="cisac_number"/>
    <label name="party"/>
    <field name="party"/>
    <label name="active"/>
    <field name="active"/>
</form>
