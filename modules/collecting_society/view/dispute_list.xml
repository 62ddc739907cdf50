<?xml version="1.0"?>
<tree>
    <field name="code"/>
    <field name="request_time" widget="date"/>
    <field name="case"/>
    <field name="object_name" expand="2"/>
    <field name="requester" expand="1"/>
    <field name="assignee" expand="1"/>
    <field name="state"/>
    <field name="outcome"/>
</tree>
