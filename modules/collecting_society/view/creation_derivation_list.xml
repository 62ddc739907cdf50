<?xml version="1.0"?>
<tree>
    <field name="derivative" expand="1"/>
    <field name="kind"/>
    <field name="original" expand="1"/>
    <field name="share"/>
</tree>
