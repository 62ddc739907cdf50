<?xml version="1.0"?>
<tree>
    <field name="storehouse"/>
    <field name="position"/>
    <field name="rec_name" string="Harddisk" expand="2"/>
    <field name="label" optional="1"/>
    <field name="version" optional="1"/>
    <field name="progress" expand="1"/>
    <field name="closed" width="125" optional="1"/>
    <field name="online" width="125" optional="1"/>
    <field name="usage_state"/>
    <field name="health_state" expand="2"/>
    <field name="next_test"/>
</tree>
