<?xml version="1.0"?>
<tree>
    <field name="creation"/>
    <field name="title" expand="1"/>
    <field name="contribution"/>
    <field name="holder_name" expand="1"/>
    <field name="share"/>
    <field name="status"/>
    <field name="reason" expand="1"/>
    <field name="countries" optional="0"/>
    <field name="holder"/>
    <field name="role" optional="0"/>
    <field name="society" optional="0"/>
    <field name="ipi" optional="1"/>
    <field name="work" optional="1"/>
    <field name="revision" optional="0"/>
</tree>
