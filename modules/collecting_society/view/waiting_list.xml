<?xml version="1.0"?>
<tree keyword_open="1">
    <field name="duty" expand="1"/>
    <field name="count"/>
</tree>
