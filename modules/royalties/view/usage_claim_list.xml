<?xml version="1.0"?>
<tree>
    <field name="time" widget="date"/>
    <field name="usage_case" expand="1"/>
    <field name="card" expand="1"/>
    <field name="member"/>
    <field name="motivation" expand="1"/>
    <field name="state"/>
    <button name="confirm"/>
    <button name="decline"/>
</tree>
