<?xml version="1.0"?>
<data>
    <xpath expr="/form/field[@name='artist']" position="after">
        <label name="original"/>
        <field name="original"/>
        <label name="later_wins"/>
        <field name="later_wins"/>
    </xpath>
</data>
