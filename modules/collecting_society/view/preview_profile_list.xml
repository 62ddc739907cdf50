<?xml version="1.0"?>
<tree>
    <field name="name" expand="1"/>
    <field name="segment_length"/>
    <field name="segment_interval"/>
    <field name="crossfade"/>
    <field name="fade_in"/>
    <field name="fade_out"/>
</tree>
