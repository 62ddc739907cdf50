<?xml version="1.0"?>
<tree>
    <field name="code"/>
    <field name="title" expand="2"/>
    <field name="artist" expand="1"/>
    <field name="kind" optional="0"/>
    <field name="release_date" optional="0"/>
    <field name="release_year" grouping="0" optional="1"/>
    <field name="label" optional="1"/>
    <field name="ean" optional="1"/>
</tree>
