<?xml version="1.0"?>
<tree>
    <field name="title" expand="1"/>
    <field name="artist"/>
    <field name="writers"/>
    <field name="duration"/>
    <field name="identifiers"/>
    <field name="reason"/>
    <button name="choose"/>
</tree>
