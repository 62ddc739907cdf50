<?xml version="1.0"?>
<tree>
    <field name="run"/>
    <field name="receipt" expand="1"/>
    <field name="plan"/>
    <field name="amount" sum="1"/>
    <field name="is_done"/>
</tree>
