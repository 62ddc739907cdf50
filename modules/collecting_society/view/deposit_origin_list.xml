<?xml version="1.0"?>
<tree>
    <field name="client" expand="1"/>
    <field name="external_id" expand="1"/>
</tree>
