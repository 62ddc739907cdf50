<?xml version="1.0"?>
<tree>
    <field name="release" expand="2"/>
    <field name="position"/>
    <field name="license" expand="1"/>
</tree>
