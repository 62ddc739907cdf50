<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_royalties_not_your_artist">
            <field name="text">You do not speak for %(value)s. Ask one of its administrators.</field>
        </record>
        <record model="ir.message" id="msg_royalties_no_member">
            <field name="text">%(value)s is no member with a payee of their own. They apply first.</field>
        </record>
        <record model="ir.message" id="msg_royalties_split_past">
            <field name="text">A split cannot begin in the past. Choose today or a later day.</field>
        </record>
        <record model="ir.message" id="msg_royalties_not_a_share">
            <field name="text">“%(value)s” is no share. Give a percentage above 0, with at most four decimals.</field>
        </record>
        <record model="ir.message" id="msg_royalties_two_payees">
            <field name="text">Both parties are payees: %(codes)s. Keep them apart, and give the artists a new split for one of them.</field>
        </record>
        <record model="ir.message" id="msg_erase_balance">
            <field name="text">The payee %(payee)s has a balance, or a payout under way. Pay it out or write it off first.</field>
        </record>
        <record model="ir.message" id="msg_erase_kept">
            <field name="text">The books keep the self-billed invoices of %(payees)s, with name, address and bank account, for as long as tax law wants. All else was erased.</field>
        </record>
    </data>
</tryton>
