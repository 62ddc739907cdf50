<?xml version="1.0"?>
<tree>
    <field name="kind"/>
    <field name="file"/>
    <field name="sheet" optional="1"/>
    <field name="row"/>
    <field name="column"/>
    <field name="message" expand="1"/>
</tree>
