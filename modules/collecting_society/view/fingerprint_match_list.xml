<?xml version="1.0"?>
<tree>
    <field name="confidence"/>
    <field name="speed"/>
    <field name="lower_content" expand="1"/>
    <field name="higher_content" expand="1"/>
    <field name="state"/>
    <field name="lower_begin" optional="1"/>
    <field name="lower_end" optional="1"/>
    <field name="higher_begin" optional="1"/>
    <field name="higher_end" optional="1"/>
</tree>
