<?xml version="1.0"?>
<tree>
    <field name="name" expand="2"/>
    <field name="uploader" expand="1"/>
    <field name="size"/>
    <field name="hostname"/>
</tree>
