<?xml version="1.0"?>
<data>
    <xpath expr="/form/field[@name='identifier_clash']" position="after">
        <label name="email"/>
        <field name="email"/>
    </xpath>
</data>
