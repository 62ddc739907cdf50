<?xml version="1.0"?>
<tree sequence="position">
    <field name="disc" optional="0"/>
    <field name="number"/>
    <field name="release" expand="1"/>
    <field name="creation" expand="2"/>
    <field name="license" expand="1"/>
</tree>
