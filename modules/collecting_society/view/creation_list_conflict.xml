<?xml version="1.0"?>
<tree>
    <field name="code"/>
    <field name="title" expand="1"/>
    <field name="artist" expand="1"/>
    <field name="conflict" expand="2"/>
    <field name="isrc"/>
    <field name="iswc"/>
</tree>
