<?xml version="1.0"?>
<tree>
    <field name="rec_name" string="Harddisk" expand="2"/>
    <field name="position" expand="1"/>
    <field name="progress" expand="1"/>
    <field name="usage_state" expand="1"/>
    <field name="health_state" expand="2"/>
</tree>
