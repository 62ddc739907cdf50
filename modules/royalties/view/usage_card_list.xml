<?xml version="1.0"?>
<tree>
    <field name="title" expand="1"/>
    <field name="artist" expand="1"/>
    <field name="writers" expand="1"/>
    <field name="duration"/>
    <field name="identifiers"/>
    <field name="code"/>
</tree>
