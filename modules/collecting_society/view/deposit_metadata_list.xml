<?xml version="1.0"?>
<tree>
    <field name="discovery_date" widget="date"/>
    <field name="discovery_date" widget="time" string="Time"/>
    <field name="deposit"/>
    <field name="name" expand="1"/>
    <field name="provider" expand="1"/>
    <field name="tool" expand="1"/>
</tree>
