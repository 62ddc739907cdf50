<?xml version="1.0"?>
<tree>
    <field name="file" expand="1"/>
    <field name="length"/>
    <field name="state"/>
    <field name="erased_at" widget="date"/>
</tree>
