<?xml version="1.0"?>
<tree creatable="0">
    <field name="erasure_requested_at" widget="date"/>
    <field name="email" expand="1"/>
    <field name="party" expand="1"/>
    <field name="erasure_reason" expand="2"/>
</tree>
