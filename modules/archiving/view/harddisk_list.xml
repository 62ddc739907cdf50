<?xml version="1.0"?>
<tree>
    <field name="storehouse"/>
    <field name="position"/>
    <field name="rec_name" string="Harddisk" expand="1"/>
    <field name="label" optional="1"/>
    <field name="version" optional="1"/>
    <field name="closed"/>
    <field name="online" optional="0"/>
    <field name="usage_state"/>
    <field name="health_state"/>
    <field name="next_test"/>
</tree>
