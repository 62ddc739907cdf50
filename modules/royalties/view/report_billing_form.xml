<?xml version="1.0"?>
<data>
    <xpath expr="//label[@name='start_date']" position="before">
        <label name="tariff"/>
        <field name="tariff"/>
        <label name="charge"/>
        <field name="charge"/>
    </xpath>
</data>
