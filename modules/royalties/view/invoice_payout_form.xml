<?xml version="1.0"?>
<data>
    <xpath expr="//field[@name='bad_debt_move']" position="after">
        <label name="payee"/>
        <field name="payee"/>
        <label name="payout"/>
        <field name="payout"/>
        <label name="withheld"/>
        <field name="withheld"/>
        <label name="is_returned"/>
        <field name="is_returned"/>
    </xpath>
</data>
