<?xml version="1.0"?>
<data>
    <xpath expr="/tree" position="inside">
        <field name="commit_state" width="135"/>
        <field name="claim_state" width="135" optional="0"/>
    </xpath>
</data>
