<?xml version="1.0"?>
<tree>
    <field name="name" expand="1"/>
    <field name="code" expand="1"/>
    <field name="sharing"/>
    <field name="commercial_use"/>
    <field name="adaptation"/>
    <field name="any_terms"/>
    <field name="no_attribution"/>
</tree>
