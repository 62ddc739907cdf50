<?xml version="1.0"?>
<tree>
    <field name="name" expand="2"/>
    <field name="mime_type" optional="0"/>
    <field name="size" optional="0"/>
    <field name="filesystem_label" optional="0"/>
    <field name="sound_copies" optional="0"/>
    <field name="uuid" optional="1"/>
</tree>
