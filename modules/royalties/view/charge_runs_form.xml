<?xml version="1.0"?>
<data>
    <xpath expr="//page[@name='invoices']" position="before">
        <page name="followed">
            <field name="followed" colspan="4"/>
        </page>
    </xpath>
</data>
