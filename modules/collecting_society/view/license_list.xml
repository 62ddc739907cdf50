<?xml version="1.0"?>
<tree>
    <field name="name" expand="1"/>
    <field name="code" expand="1"/>
    <field name="sharing" width="125"/>
    <field name="commercial_use" width="125"/>
    <field name="adaptation" width="125"/>
    <field name="any_terms" width="125"/>
    <field name="no_attribution" width="125"/>
</tree>
