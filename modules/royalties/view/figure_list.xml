<?xml version="1.0"?>
<tree creatable="0">
    <field name="year"/>
    <field name="category" expand="1"/>
    <field name="credited" sum="1"/>
    <field name="deducted" sum="1"/>
    <field name="held" sum="1"/>
    <field name="unidentified" sum="1"/>
</tree>
