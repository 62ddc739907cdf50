<?xml version="1.0"?>
<tree creatable="0">
    <field name="run"/>
    <field name="kind"/>
    <field name="amount"/>
    <field name="creation" optional="1"/>
    <field name="title" expand="1"/>
    <field name="holder" optional="1"/>
    <field name="holder_name" expand="1"/>
    <field name="contribution"/>
    <field name="share"/>
    <field name="country"/>
    <field name="reason"/>
    <field name="receipt" optional="1"/>
    <field name="payee" optional="1"/>
    <field name="year" grouping="0" optional="1"/>
</tree>
