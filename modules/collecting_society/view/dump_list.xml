<?xml version="1.0"?>
<tree>
    <field name="content" expand="1"/>
    <field name="state"/>
    <field name="client"/>
    <field name="sender" optional="0"/>
    <field name="received" widget="date" optional="0"/>
    <field name="received" widget="time" string="Time" optional="1"/>
    <field name="confirmations" width="135" optional="0"/>
    <field name="codec" optional="1"/>
    <field name="bitrate" optional="1"/>
    <field name="overhead" factor="100" optional="1">
        <suffix name="overhead" string="%"/>
    </field>
    <field name="title" optional="1"/>
    <field name="isrc" width="135" optional="1"/>
    <field name="sha256" optional="1"/>
    <field name="reason" expand="1"/>
</tree>
