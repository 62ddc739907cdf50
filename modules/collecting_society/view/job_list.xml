<?xml version="1.0"?>
<tree>
    <field name="content" expand="1"/>
    <field name="stage"/>
    <field name="state"/>
    <field name="hostname" optional="0"/>
    <field name="worker" optional="0"/>
    <field name="waiting_since" widget="date" optional="0"/>
    <field name="waiting_since" widget="time" string="Time" optional="0"/>
    <field name="attempts" optional="1"/>
    <field name="error" expand="2"/>
    <button name="retry" multiple="1"/>
    <button name="cancel" multiple="1"/>
</tree>
