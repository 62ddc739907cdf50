<?xml version="1.0"?>
<form>
    <label name="content"/>
    <field name="content"/>
    <label name="harddisk"/>
    <field name="harddisk"/>
    <label name="filesystem"/>
    <field name="filesystem"/>
    <label name="kind"/>
    <field name="kind"/>
    <label name="begin"/>
    <field name="begin" width="18"/>
    <label name="end"/>
    <field name="end" width="18"/>
    <label name="algorithm"/>
    <field name="algorithm"/>
    <label name="timestamp"/>
    <field name="timestamp"/>
    <label name="checksum"/>
    <field name="checksum" colspan="3"/>
</form>
