<?xml version="1.0"?>
<data>
    <xpath expr="/tree" position="inside">
        <field name="commit_state"/>
        <field name="claim_state" optional="0"/>
    </xpath>
</data>
