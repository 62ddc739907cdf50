<?xml version="1.0"?>
<tree>
    <field name="code" expand="1"/>
    <field name="size"/>
    <field name="capacity"/>
    <field name="closed" width="125"/>
</tree>
