<?xml version="1.0"?>
<tree>
    <field name="code"/>
    <field name="state"/>
    <field name="creation" expand="1"/>
    <field name="holder"/>
    <field name="original"/>
    <field name="percentage"/>
    <field name="license"/>
</tree>
