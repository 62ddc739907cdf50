<?xml version="1.0"?>
<tree>
    <field name="kind" width="70"/>
    <field name="file" width="120"/>
    <field name="sheet" optional="1"/>
    <field name="row" width="60"/>
    <field name="column" width="90"/>
    <field name="message" expand="1"/>
</tree>
