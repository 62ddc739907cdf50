<?xml version="1.0"?>
<data>
    <xpath expr="/form/notebook" position="before">
        <newline/>
        <label name="conflict"/>
        <field name="conflict"/>
        <group id="clash" col="-1" colspan="2">
            <button name="clear_clash" icon="tryton-ok"/>
        </group>
        <label name="cleared_identifiers"/>
        <field name="cleared_identifiers"/>
        <label name="forfeited_revision"/>
        <field name="forfeited_revision"/>
    </xpath>
</data>
