<?xml version="1.0"?>
<tree sequence="sequence" editable="1">
    <field name="version"/>
    <field name="name"/>
    <field name="label" expand="1"/>
    <field name="type"/>
    <field name="choices"/>
    <field name="default"/>
    <field name="source"/>
    <field name="staff_only"/>
</tree>
