<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_royalties_sepa_invalid">
            <field name="text">The SEPA file would break its schema, so nothing was paid out: %(cause)s Correct that name or address.</field>
        </record>
        <record model="ir.message" id="msg_royalties_self_billed_final">
            <field name="text">%(invoice)s belongs to a payout. Cancel that, or book the bank's statement with the returned transfer.</field>
        </record>
        <record model="ir.message" id="msg_royalties_no_payment_journal">
            <field name="text">Payouts need an account in euros. Run “society init --home DIR --iban IBAN”, or choose a payment journal under Licensing ▸ Configuration ▸ Books.</field>
        </record>
        <record model="ir.message" id="msg_royalties_nothing_due">
            <field name="text">No balance can be paid out. %(others)s</field>
        </record>
        <record model="ir.message" id="msg_royalties_payout_booked">
            <field name="text">The bank has booked all of %(payout)s, so there is nothing to cancel.</field>
        </record>
        <record model="ir.message" id="msg_obstacle_no_address">
            <field name="text">The address lacks a city or a country.</field>
        </record>
        <record model="ir.message" id="msg_obstacle_no_account">
            <field name="text">There is no bank account.</field>
        </record>
        <record model="ir.message" id="msg_obstacle_account_returned">
            <field name="text">A transfer to the bank account came back.</field>
        </record>
        <record model="ir.message" id="msg_obstacle_account_waits">
            <field name="text">The bank account is new, and still waits.</field>
        </record>
        <record model="ir.message" id="msg_obstacle_not_sepa">
            <field name="text">The bank account lies outside of SEPA.</field>
        </record>
        <record model="ir.message" id="msg_word_royalties">
            <field name="text">Royalties up to %(day)s</field>
        </record>
        <record model="ir.message" id="msg_word_paid_to">
            <field name="text">We transfer it to IBAN %(iban)s.</field>
        </record>
        <record model="ir.message" id="msg_word_withheld">
            <field name="text">We withhold %(amount)s of it (%(rate)s%%) for the tax office.</field>
        </record>
        <record model="ir.message" id="msg_word_returned">
            <field name="text">The transfer was not made, or came back. The amount is on your balance again.</field>
        </record>
        <record model="ir.message" id="msg_notice_payout">
            <field name="text">We are paying you %(total)s
It goes to your account ending in %(ending)s. The invoice is in the portal.</field>
        </record>
        <record model="ir.message" id="msg_notice_returned">
            <field name="text">A transfer to you came back
Your account ending in %(ending)s did not take it. The money is on your balance again. Please give us another account.</field>
        </record>
    </data>
</tryton>
