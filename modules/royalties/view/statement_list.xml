<?xml version="1.0"?>
<tree creatable="0">
    <field name="code"/>
    <field name="payee" expand="1"/>
    <field name="run"/>
    <field name="day"/>
    <field name="credited" sum="1"/>
    <field name="balance" sum="1"/>
</tree>
