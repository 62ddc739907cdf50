<?xml version="1.0"?>
<data>
    <xpath expr="//separator[@id='taxes']" position="before">
        <label name="credited_account"/>
        <field name="credited_account"/>
        <label name="advance_account"/>
        <field name="advance_account"/>
        <label name="held_account"/>
        <field name="held_account"/>
        <label name="unidentified_account"/>
        <field name="unidentified_account"/>
        <label name="undistributable_account"/>
        <field name="undistributable_account"/>
        <label name="administration_account"/>
        <field name="administration_account"/>
        <label name="cultural_account"/>
        <field name="cultural_account"/>
        <label name="social_account"/>
        <field name="social_account"/>
        <label name="loss_account"/>
        <field name="loss_account"/>
    </xpath>
    <xpath expr="//field[@name='least_supplement']" position="after">
        <label name="needs_second_person"/>
        <field name="needs_second_person"/>
    </xpath>
</data>
