<?xml version="1.0"?>
<tree>
    <field name="lower_content" expand="1"/>
    <field name="lower_begin"/>
    <field name="lower_end"/>
    <field name="higher_content" expand="1"/>
    <field name="higher_begin"/>
    <field name="higher_end"/>
    <field name="speed"/>
    <field name="confidence"/>
    <field name="state"/>
</tree>
