<?xml version="1.0"?>
<tree>
    <field name="code" expand="1"/>
    <field name="until"/>
    <field name="received"/>
    <field name="deducted"/>
    <field name="credited"/>
    <field name="held"/>
    <field name="unidentified"/>
    <field name="state"/>
</tree>
