<?xml version="1.0"?>
<tree>
    <field name="report"/>
    <field name="title" expand="1"/>
    <field name="artist" expand="1"/>
    <field name="count"/>
    <field name="state"/>
    <field name="found" expand="1"/>
    <field name="creation" optional="1"/>
    <field name="reason" expand="1"/>
    <field name="release" optional="1"/>
    <field name="usage_case" optional="1"/>
    <button name="question" multiple="1"/>
</tree>
