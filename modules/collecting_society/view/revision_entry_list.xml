<?xml version="1.0"?>
<tree>
    <field name="revision"/>
    <field name="code" expand="1"/>
</tree>
