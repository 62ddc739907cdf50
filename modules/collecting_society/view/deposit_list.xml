<?xml version="1.0"?>
<tree>
    <field name="code"/>
    <field name="state"/>
    <field name="client" expand="1"/>
    <field name="external_id" expand="1"/>
    <field name="collection"/>
    <field name="reception_date" widget="date"/>
    <field name="reception_date" widget="time" string="Time"/>
</tree>
