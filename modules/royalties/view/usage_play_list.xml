<?xml version="1.0"?>
<tree>
    <field name="time" width="150"/>
    <field name="seconds" optional="1"/>
    <field name="music" expand="1"/>
    <field name="speed" optional="1"/>
    <field name="confidence"/>
    <field name="state"/>
    <field name="doubt" optional="0"/>
    <field name="verdict" optional="0"/>
    <field name="report"/>
    <field name="recording" optional="0"/>
    <button name="confirm" multiple="1"/>
    <button name="mark_wrong" multiple="1"/>
    <button name="mark_elsewhere" multiple="1"/>
    <button name="undo" multiple="1"/>
</tree>
