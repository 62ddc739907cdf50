<?xml version="1.0"?>
<data>
    <xpath expr="/tree/field[@name='name']" position="after">
        <field name="processing_state"/>
        <field name="uploader" width="180"/>
        <field name="length" optional="0"/>
        <field name="rejection_reason" width="175" optional="0"/>
        <field name="duplicate_of" expand="1" optional="0"/>
        <field name="storage_hostname" optional="1"/>
    </xpath>
</data>
