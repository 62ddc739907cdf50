<?xml version="1.0"?>
<data>
    <xpath expr="//field[@name='state']" position="after">
        <button name="invoice" multiple="1"/>
    </xpath>
</data>
