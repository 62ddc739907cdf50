<?xml version="1.0"?>
<tree editable="1">
    <field name="number"/>
    <field name="address" expand="1"/>
    <field name="load_factor"/>
    <field name="fingerprints" sum="1"/>
</tree>
