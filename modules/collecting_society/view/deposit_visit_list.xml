<?xml version="1.0"?>
<tree>
    <field name="number"/>
    <field name="date" widget="date"/>
    <field name="date" widget="time" string="Time"/>
    <field name="deposit"/>
    <field name="revision" expand="1"/>
    <field name="directory" expand="1"/>
</tree>
