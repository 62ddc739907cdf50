<?xml version="1.0"?>
<tree>
    <field name="code"/>
    <field name="title" expand="2"/>
    <field name="artist" expand="1"/>
    <field name="isrc" width="135" optional="0"/>
    <field name="iswc" optional="1"/>
    <field name="duration" optional="1"/>
    <field name="language" optional="1"/>
    <field name="license" optional="1"/>
</tree>
