<?xml version="1.0"?>
<tree>
    <field name="stake"/>
    <field name="uses"/>
    <field name="reports" optional="1"/>
    <field name="title" expand="1"/>
    <field name="artist"/>
    <field name="writers" optional="1"/>
    <field name="isrc" optional="1"/>
    <field name="proposal"/>
    <field name="reason"/>
    <field name="choice" optional="0"/>
    <button name="accept" multiple="1"/>
    <button name="mark_elsewhere" multiple="1"/>
    <button name="undo" multiple="1"/>
</tree>
