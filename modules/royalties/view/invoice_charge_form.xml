<?xml version="1.0"?>
<data>
    <xpath expr="//label[@name='table']" position="before">
        <label name="charge"/>
        <field name="charge"/>
    </xpath>
</data>
