<?xml version="1.0"?>
<data>
    <xpath expr="/form/notebook" position="inside">
        <page string="Duplicates" id="duplicates">
            <label name="is_foreign"/>
            <field name="is_foreign"/>
            <label name="hidden"/>
            <field name="hidden"/>
            <label name="named_by"/>
            <field name="named_by"/>
            <label name="named_for"/>
            <field name="named_for"/>
            <newline/>
            <label name="duplicate_of"/>
            <field name="duplicate_of"/>
            <group id="merge" col="-1" colspan="2">
                <button name="merge" icon="tryton-link"/>
            </group>
            <field name="duplicates" colspan="4"/>
        </page>
    </xpath>
</data>
