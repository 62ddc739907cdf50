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
            <field name="text">“%(record)s” can be deleted only once the society has confirmed the claim on it.</field>
        </record>
        <record model="ir.message" id="msg_workflow_offer_owned">
            <field name="text">“%(record)s” has an owner, so it cannot be offered. Add an administrator to it instead.</field>
        </record>
        <record model="ir.message" id="msg_workflow_claim_unchecked">
            <field name="text">The society has not yet confirmed the claim on “%(record)s”. Try this again once it has.</field>
        </record>
        <record model="ir.message" id="msg_workflow_public_domain_claim">
            <field name="text">“%(record)s” is in the public domain, so nobody can claim it. Register your own recording or arrangement of it.</field>
        </record>
        <record model="ir.message" id="msg_workflow_commit_first">
            <field name="text">“%(record)s” is not committed. Commit it first.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_split">
            <field name="text">“%(record)s” is no split release. Accept the invitation without an artist.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_invited">
            <field name="text">You cannot remove %(email)s, who does not administer “%(record)s” by your invitation alone. They can leave, or the society can remove them.</field>
        </record>
        <record model="ir.message" id="msg_workflow_last_one">
            <field name="text">You are the only administrator of “%(record)s”. Invite somebody before you leave.</field>
        </record>
        <record model="ir.message" id="msg_workflow_no_administrator">
            <field name="text">%(email)s neither administers “%(record)s” nor has your invitation to. Check the address.</field>
        </record>
        <record model="ir.message" id="msg_workflow_invite">
            <field name="text">The administrators of “%(record)s” must be a list of those who are to stay. To add one, invite them.</field>
        </record>
        <record model="ir.message" id="msg_workflow_artist_lost">
            <field name="text">“%(record)s” is in the name of %(value)s, which you no longer administer. Choose another artist.</field>
        </record>
        <record model="ir.message" id="msg_reason_unclaimed">
            <field name="text">The claim on it was taken back.</field>
        </record>
        <record model="ir.message" id="msg_reason_claim_revised">
            <field name="text">The claim on it was confirmed.</field>
        </record>
        <record model="ir.message" id="msg_reason_split">
            <field name="text">%(code)s has joined by invitation.</field>
        </record>
        <record model="ir.message" id="msg_notice_removed">
            <field name="text">You no longer administer “%(name)s”
%(remover)s has taken back your invitation to “%(name)s” (%(code)s) and to what belongs to it. Your own shares stay as they are.</field>
        </record>
        <record model="ir.message" id="msg_notice_left">
            <field name="text">An administrator has left “%(name)s”
%(leaver)s no longer administers “%(name)s” (%(code)s).</field>
        </record>
        <record model="ir.message" id="msg_notice_offer_of_creation">
            <field name="text">Is “%(name)s” yours?
Somebody has named the creation “%(name)s” (%(code)s) with your email address. Accept the offer if it is yours, or else decline it.</field>
        </record>
        <record model="ir.message" id="msg_reason_owner_replaced">
            <field name="text">An upheld claim has replaced its administrators.</field>
        </record>
    </data>
</tryton>
