<?xml version="1.0"?>
<tree>
    <field name="name" expand="1"/>
    <field name="uploader"/>
    <field name="create_date" widget="date" string="Uploaded"/>
    <field name="why_unverified" expand="2"/>
</tree>
