<?xml version="1.0"?>
<tree>
    <field name="code"/>
    <field name="name" expand="2"/>
    <field name="group" width="125" optional="0"/>
    <field name="isni" optional="1"/>
    <field name="ipi_name_number" optional="1"/>
</tree>
