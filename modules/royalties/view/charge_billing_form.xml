<?xml version="1.0"?>
<data>
    <xpath expr="//page[@name='values']" position="after">
        <page name="reports">
            <field name="reports" colspan="4"/>
        </page>
        <page name="invoices">
            <field name="invoices" colspan="4"/>
        </page>
    </xpath>
    <xpath expr="/form/notebook" position="after">
        <group id="buttons" col="-1" colspan="4">
            <button name="price_again" icon="tryton-refresh"/>
            <button name="invoice" icon="tryton-ok"/>
        </group>
    </xpath>
</data>
