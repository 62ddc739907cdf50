<?xml version="1.0"?>
<data>
    <xpath expr="/form/notebook" position="inside">
        <page name="exchanged">
            <field name="exchanged" colspan="4"/>
        </page>
    </xpath>
</data>
