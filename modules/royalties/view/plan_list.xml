<?xml version="1.0"?>
<tree>
    <field name="name" expand="1"/>
    <field name="start_date"/>
    <field name="is_used"/>
</tree>
