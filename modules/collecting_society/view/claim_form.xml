<?xml version="1.0"?>
<data>
    <xpath expr="/form/*[1]" position="before">
        <group id="marks" col="-1" colspan="4">
            <group id="commit_revised" col="-1">
                <image name="tryton-star" size="24" xexpand="0"/>
                <label id="commit_revised" string="Revised: an administrator has checked this commit." xalign="0" xexpand="1"/>
            </group>
            <group id="claim_revised" col="-1">
                <image name="tryton-star" size="24" xexpand="0"/>
                <label id="claim_revised" string="Revised claim: an administrator has confirmed its owners." xalign="0" xexpand="1"/>
            </group>
        </group>
    </xpath>
    <xpath expr="/form/notebook" position="inside">
        <page name="disputes">
            <field name="disputes" colspan="4"/>
        </page>
    </xpath>
    <xpath expr="/form/field[@name='distributed']" position="after">
        <label name="disputed"/>
        <field name="disputed"/>
        <label name="claimed_at"/>
        <field name="claimed_at"/>
        <label name="claimed_for"/>
        <field name="claimed_for"/>
        <label name="claim_locks"/>
        <field name="claim_locks"/>
        <label name="claim_veils"/>
        <field name="claim_veils"/>
        <newline/>
    </xpath>
    <xpath expr="/form/group[@id='buttons']/button[1]" position="before">
        <button name="claim" icon="tryton-add"/>
        <group id="offer" col="-1">
            <button name="offer" icon="tryton-email"/>
        </group>
        <group id="unclaim" col="-1">
            <button name="unclaim" icon="tryton-remove"/>
        </group>
        <group id="revise_claim" col="-1">
            <button name="revise_claim" icon="tryton-star"/>
        </group>
    </xpath>
</data>
