<?xml version="1.0"?>
<tree>
    <field name="creation" expand="1"/>
    <field name="release" expand="1"/>
    <field name="holder" expand="1"/>
    <field name="share"/>
    <field name="contribution"/>
    <field name="role" optional="0"/>
    <field name="public_domain" optional="0"/>
    <field name="right_type" optional="1"/>
    <field name="start_date" optional="0"/>
    <field name="end_date" optional="0"/>
    <field name="successor" optional="0"/>
    <field name="society" optional="1"/>
</tree>
