<?xml version="1.0"?>
<tree editable="1">
    <field name="step"/>
    <field name="up_to"/>
    <field name="choice"/>
    <field name="rate" expand="1"/>
</tree>
