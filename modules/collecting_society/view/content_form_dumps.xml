<?xml version="1.0"?>
<data>
    <xpath expr="/form/notebook" position="inside">
        <page name="dumps">
            <label name="verified"/>
            <field name="verified"/>
            <label name="why_unverified"/>
            <field name="why_unverified"/>
            <field name="dumps" colspan="4"/>
            <button name="unlock" icon="tryton-open" colspan="4"/>
        </page>
    </xpath>
</data>
