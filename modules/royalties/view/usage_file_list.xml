<?xml version="1.0"?>
<tree>
    <field name="name" expand="1"/>
    <field name="size"/>
    <field name="sha256" optional="1"/>
</tree>
