<?xml version="1.0"?>
<form>
    <label name="content"/>
    <field name="content"/>
    <label name="crossfade"/>
    <field name="crossfade"/>
    <label name="begin"/>
    <field name="begin"/>
    <label name="end"/>
    <field name="end"/>
</form>
