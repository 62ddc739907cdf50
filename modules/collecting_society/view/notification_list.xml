<?xml version="1.0"?>
<tree>
    <field name="time" widget="date"/>
    <field name="time" widget="time" string="Time of Day"/>
    <field name="web_user" expand="1"/>
    <field name="kind"/>
    <field name="subject" expand="3"/>
    <field name="mailed_at" widget="date" optional="1"/>
    <field name="mail_error" expand="1" optional="0"/>
</tree>
