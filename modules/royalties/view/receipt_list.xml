<?xml version="1.0"?>
<tree creatable="0">
    <field name="charge" expand="1"/>
    <field name="year" grouping="0"/>
    <field name="plan"/>
    <field name="amount" sum="1"/>
    <field name="is_given_up"/>
</tree>
