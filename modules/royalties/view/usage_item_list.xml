<?xml version="1.0"?>
<tree>
    <field name="report" optional="1"/>
    <field name="title" expand="1"/>
    <field name="artist" expand="1"/>
    <field name="writers" optional="1"/>
    <field name="isrc"/>
    <field name="iswc" optional="1"/>
    <field name="count"/>
    <field name="weight" optional="1"/>
    <field name="state"/>
    <field name="found" expand="1"/>
    <field name="creation" optional="1"/>
    <field name="release" optional="1"/>
</tree>
