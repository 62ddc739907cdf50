<?xml version="1.0"?>
<tree>
    <field name="code"/>
    <field name="party" expand="1"/>
    <field name="kind"/>
    <field name="is_self_registered"/>
</tree>
