<?xml version="1.0"?>
<form>
    <label name="name"/>
    <field name="name"/>
    <label name="hostname"/>
    <field name="hostname"/>
    <label name="last_seen"/>
    <field name="last_seen"/>
</form>
