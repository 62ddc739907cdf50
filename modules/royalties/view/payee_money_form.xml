<?xml version="1.0"?>
<data>
    <xpath expr="//field[@name='web_user']" position="after">
        <label name="balance"/>
        <field name="balance"/>
    </xpath>
    <xpath expr="//page[@name='parts']" position="after">
        <page name="invoices">
            <field name="invoices" colspan="4"/>
        </page>
    </xpath>
    <xpath expr="/form/notebook" position="after">
        <group id="buttons" col="-1" colspan="4">
            <button name="write_off" icon="tryton-clear"/>
        </group>
    </xpath>
</data>
