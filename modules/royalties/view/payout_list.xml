<?xml version="1.0"?>
<tree>
    <field name="code" expand="1"/>
    <field name="day"/>
    <field name="run"/>
    <field name="total"/>
    <field name="state"/>
</tree>
