<?xml version="1.0"?>
<tree>
    <field name="code"/>
    <field name="state"/>
    <field name="object_name" expand="1"/>
    <field name="field"/>
    <field name="old_value"/>
    <field name="new_value"/>
    <field name="client" optional="0"/>
    <field name="raised" widget="date" optional="0"/>
    <field name="raised" widget="time" string="Time" optional="1"/>
    <field name="content" optional="1"/>
    <field name="reason" expand="1" optional="1"/>
    <button name="halt" multiple="1"/>
    <button name="resume" multiple="1"/>
    <button name="revert" multiple="1"/>
</tree>
