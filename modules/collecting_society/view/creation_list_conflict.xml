<?xml version="1.0"?>
<tree>
    <field name="code"/>
    <field name="title" expand="1"/>
    <field name="artist" expand="1"/>
    <field name="isrc"/>
    <field name="iswc"/>
    <field name="conflict" expand="1"/>
</tree>
