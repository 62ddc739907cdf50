<?xml version="1.0"?>
<form>
    <label name="name"/>
    <field name="name"/>
    <label name="crossfade"/>
    <field name="crossfade"/>
    <label name="segment_length"/>
    <field name="segment_length"/>
    <label name="segment_interval"/>
    <field name="segment_interval"/>
    <label name="fade_in"/>
    <field name="fade_in"/>
    <label name="fade_out"/>
    <field name="fade_out"/>
</form>
