<?xml version="1.0"?>
<data>
    <xpath expr="//field[@name='is_vat_liable']" position="after">
        <field name="balance" sum="1"/>
    </xpath>
</data>
