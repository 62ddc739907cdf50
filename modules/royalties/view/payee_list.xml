<?xml version="1.0"?>
<tree>
    <field name="code"/>
    <field name="party" expand="1"/>
    <field name="web_user" expand="1"/>
    <field name="is_vat_liable"/>
</tree>
