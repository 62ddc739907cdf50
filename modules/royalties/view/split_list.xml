<?xml version="1.0"?>
<tree>
    <field name="code"/>
    <field name="artist" expand="1"/>
    <field name="start_date"/>
    <field name="state"/>
</tree>
