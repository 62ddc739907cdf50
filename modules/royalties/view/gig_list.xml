<?xml version="1.0"?>
<tree>
    <field name="code"/>
    <field name="day"/>
    <field name="artist" expand="1"/>
    <field name="venue" expand="1"/>
    <field name="city"/>
    <field name="state"/>
</tree>
