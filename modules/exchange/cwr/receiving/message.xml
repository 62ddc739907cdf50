<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.message" id="msg_cwr_society_unknown">
            <field name="text">The society %(value)s is not in our list, so the right names none.</field>
        </record>
        <record model="ir.message" id="msg_cwr_isrc_taken">
            <field name="text">Another creation has the ISRC %(isrc)s, so it is left out. Ask its owner to name this work as its original.</field>
        </record>
        <record model="ir.message" id="msg_cwr_older">
            <field name="text">A later file has stated this work already, so it stays as it is.</field>
        </record>
        <record model="ir.message" id="msg_cwr_number_taken">
            <field name="text">You have registered “%(title)s” under this number. Use another, or send a new title as REV.</field>
        </record>
        <record model="ir.message" id="msg_cwr_conflict">
            <field name="text">We know this work as %(code)s, with other writers or shares. It stays as it is, and its holders are told of your claim.</field>
        </record>
        <record model="ir.message" id="msg_cwr_disputed">
            <field name="text">%(code)s is committed, so its changes are requested in a dispute.</field>
        </record>
        <record model="ir.message" id="msg_cwr_dispute_postponed">
            <field name="text">%(code)s is committed, and you have made all of today’s requests. Send this revision again tomorrow.</field>
        </record>
        <record model="ir.message" id="msg_cwr_publisher_not_asked">
            <field name="text">Only a publisher that is a committed artist of yours can ask this work’s writers for an agreement. Commit it, and send the work again.</field>
        </record>
        <record model="ir.message" id="msg_cwr_agreement_stays">
            <field name="text">The agreement %(code)s is in force on other terms, and stays so. End it in the portal.</field>
        </record>
        <record model="ir.message" id="msg_notice_conflict">
            <field name="text">Somebody claims other shares in your works
A sender who calls itself “%(sender)s” states the shares below. Nothing has changed, and nothing is held. If they are right, request the change.</field>
        </record>
        <record model="ir.message" id="msg_exchange_not_registered">
            <field name="text">The work cannot be registered. %(cause)s</field>
        </record>
    </data>
</tryton>
