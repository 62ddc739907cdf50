<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_payee_twice">
            <field name="text">This party is a payee already. Use that one.</field>
        </record>
        <record model="ir.message" id="msg_royalties_payee_party">
            <field name="text">A payee keeps its party, under which its balance is booked. Enter another payee.</field>
        </record>
        <record model="ir.message" id="msg_royalties_vat_number_needed">
            <field name="text">Whoever is liable to VAT needs a VAT number on their invoices. Give it.</field>
        </record>
        <record model="ir.message" id="msg_royalties_split_total">
            <field name="text">A split must name each payee once, and add up to 100.</field>
        </record>
        <record model="ir.message" id="msg_royalties_answered">
            <field name="text">%(record)s has been answered meanwhile. Load it again.</field>
        </record>
        <record model="ir.message" id="msg_royalties_asker_gone">
            <field name="text">Whoever asked for %(record)s no longer administers the artist. Decline it.</field>
        </record>
        <record model="ir.message" id="msg_royalties_split_theirs">
            <field name="text">These payees would get less, and have not agreed: %(names)s. They answer in the portal. If their split should never have counted, void it.</field>
        </record>
        <record model="ir.message" id="msg_royalties_split_not_asked">
            <field name="text">Only a payee who would get less answers this split.</field>
        </record>
        <record model="ir.message" id="msg_royalties_theirs_to_apply">
            <field name="text">The artist of %(record)s has a web user. They apply in the portal.</field>
        </record>
        <record model="ir.message" id="msg_royalties_mandate_gone">
            <field name="text">The mandate of %(record)s was declined or is void. Decline the application, and have them apply again.</field>
        </record>
        <record model="ir.message" id="msg_royalties_notice">
            <field name="text">With the notice period, the earliest last day is %(day)s. Choose that or a later one.</field>
        </record>
        <record model="ir.message" id="msg_royalties_representation_twice">
            <field name="text">It must be another society, and must not overlap another agreement with it. Narrow the days, the category or the country.</field>
        </record>
        <record model="ir.message" id="msg_notice_account">
            <field name="text">Your bank account was changed
We will pay to the account ending in %(ending)s from %(day)s on. If you did not ask for this, tell us at once, and change your password.</field>
        </record>
        <record model="ir.message" id="msg_notice_split_asked">
            <field name="text">Do you agree to a new split for %(artist)s?
From %(day)s on it would be: %(shares)s. You would get less than now. Accept or decline it in the portal.</field>
        </record>
        <record model="ir.message" id="msg_notice_split_in_force">
            <field name="text">Who is paid for %(artist)s
From %(day)s on: %(shares)s.</field>
        </record>
        <record model="ir.message" id="msg_notice_split_declined">
            <field name="text">A split for %(artist)s was declined
The payees stay as they are.</field>
        </record>
        <record model="ir.message" id="msg_notice_split_void">
            <field name="text">A split for %(artist)s is void
The society has voided the split %(shares)s. What was credited under it is taken back. Ask the society if you object.</field>
        </record>
        <record model="ir.message" id="msg_royalties_members_party">
            <field name="text">This party is paid royalties. Ask an accountant to change it.</field>
        </record>
    </data>
</tryton>
