<?xml version="1.0"?>
<tree>
    <field name="client" expand="1"/>
    <field name="state" expand="1"/>
    <field name="dumps" sum="1"/>
    <field name="files"/>
    <field name="confirmations" width="135" sum="1"/>
    <field name="latest" widget="date"/>
</tree>
