<?xml version="1.0"?>
<tree creatable="0">
    <field name="date"/>
    <field name="description_used" expand="1"/>
    <field name="party" expand="1"/>
    <field name="credit"/>
    <field name="debit"/>
    <button name="assign"/>
</tree>
