<?xml version="1.0"?>
<tree>
    <field name="content" expand="1"/>
    <field name="algorithm"/>
    <field name="version"/>
</tree>
