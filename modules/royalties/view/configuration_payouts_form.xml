<?xml version="1.0"?>
<data>
    <xpath expr="//separator[@id='taxes']" position="before">
        <label name="withholding_account"/>
        <field name="withholding_account"/>
        <label name="payment_journal"/>
        <field name="payment_journal"/>
    </xpath>
    <xpath expr="//field[@name='abroad_tax']" position="after">
        <label name="payee_tax"/>
        <field name="payee_tax"/>
        <label name="private_tax"/>
        <field name="private_tax"/>
        <label name="payee_abroad_tax"/>
        <field name="payee_abroad_tax"/>
        <label name="withholding_rate"/>
        <field name="withholding_rate"/>
    </xpath>
    <xpath expr="//field[@name='least_supplement']" position="after">
        <label name="least_payout"/>
        <field name="least_payout"/>
    </xpath>
</data>
