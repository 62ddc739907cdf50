<?xml version="1.0"?>
<data>
    <xpath expr="/form/field[@name='identifier_clash']" position="after">
        <label name="email"/>
        <field name="email"/>
        <label name="joins"/>
        <field name="joins"/>
    </xpath>
    <xpath expr="/form/notebook" position="inside">
        <page name="joining">
            <field name="joining" colspan="4"/>
            <button name="revise_joining" icon="tryton-link" colspan="4"/>
        </page>
    </xpath>
</data>
