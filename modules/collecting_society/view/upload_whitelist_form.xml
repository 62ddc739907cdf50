<?xml version="1.0"?>
<form>
    <label name="name"/>
    <field name="name"/>
    <label name="checksum"/>
    <field name="checksum"/>
</form>
