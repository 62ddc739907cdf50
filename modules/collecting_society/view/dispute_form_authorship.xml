<?xml version="1.0"?>
<data>
    <xpath expr="/form/field[@name='artist']" position="after">
        <label name="original"/>
        <field name="original"/>
    </xpath>
</data>
