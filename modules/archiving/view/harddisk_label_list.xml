<?xml version="1.0"?>
<tree>
    <field name="code" expand="1"/>
    <field name="harddisks"/>
</tree>
