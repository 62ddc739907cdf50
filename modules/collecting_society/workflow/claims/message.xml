<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.message" id="msg_workflow_too_many_requests">
            <field name="text">You have made %(limit)s claims, invitations and disputes within 24 hours. Try again tomorrow.</field>
        </record>
        <record model="ir.message" id="msg_workflow_no_offer">
            <field name="text">“%(value)s” is not offered to you. Look at your list of offers.</field>
        </record>
        <record model="ir.message" id="msg_workflow_claim_kind">
            <field name="text">This cannot be claimed for %(value)s. A group or a compilation is claimed for a solo artist, and a solo artist for yourself.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_claimed">
            <field name="text">Nobody administers “%(record)s”, so there is no claim to revise or take back.</field>
        </record>
        <record model="ir.message" id="msg_workflow_claim_unrevised">
            <field name="text">“%(record)s” has committed rights, so it can be deleted only once the society has confirmed the claim on it.</field>
        </record>
        <record model="ir.message" id="msg_workflow_offer_owned">
            <field name="text">“%(record)s” has an owner, so it cannot be offered. Add an administrator to it instead.</field>
        </record>
    </data>
</tryton>
