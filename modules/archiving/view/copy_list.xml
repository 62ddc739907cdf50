<?xml version="1.0"?>
<tree>
    <field name="content" expand="2"/>
    <field name="storehouse"/>
    <field name="inbox"/>
    <field name="harddisks" expand="1"/>
    <field name="verified_at" widget="date"/>
    <field name="verified_at" widget="time" string="Time"/>
</tree>
