<?xml version="1.0"?>
<tree>
    <field name="hostname" expand="1"/>
    <field name="stage" expand="1"/>
    <field name="unfinished"/>
    <field name="waiting"/>
    <field name="running"/>
    <field name="held"/>
    <field name="oldest_wait"/>
</tree>
