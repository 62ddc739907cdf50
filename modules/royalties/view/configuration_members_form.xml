<?xml version="1.0"?>
<data>
    <xpath expr="//field[@name='least_supplement']" position="after">
        <label name="account_days"/>
        <field name="account_days"/>
        <label name="notice_months"/>
        <field name="notice_months"/>
        <label name="notice_ends_year"/>
        <field name="notice_ends_year"/>
    </xpath>
</data>
