<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.message" id="msg_workflow_distributed">
            <field name="text">“%(record)s” has been part of a distribution. To change it, a dispute is needed: request one.</field>
        </record>
        <record model="ir.message" id="msg_workflow_duplicate_chain">
            <field name="text">“%(record)s” must point to the first of its group of duplicates, and that to nothing.</field>
        </record>
        <record model="ir.message" id="msg_workflow_merge_uncommitted">
            <field name="text">“%(record)s” is not committed, so nothing can be merged into it. Keep another of the group.</field>
        </record>
        <record model="ir.message" id="msg_workflow_merge_email">
            <field name="text">%(record)s was made for another email, whose owner would lose it. Keep that one, or clear its email if both are the same person.</field>
        </record>
        <record model="ir.message" id="msg_workflow_merge_loses">
            <field name="text">%(record)s has rights or contents, which a merge would lose. Keep that one, or take it out of the group.</field>
        </record>
        <record model="ir.message" id="msg_workflow_no_duplicates">
            <field name="text">“%(record)s” has no unclaimed duplicates. Unclaim the one that is to go, or keep the claimed one.</field>
        </record>
        <record model="ir.message" id="msg_reason_merged">
            <field name="text">%(old)s was merged into %(new)s.</field>
        </record>
        <record model="ir.message" id="msg_reason_replaced">
            <field name="text">%(old)s was deleted, and %(new)s takes its place.</field>
        </record>
        <record model="ir.message" id="msg_reason_unused">
            <field name="text">Nothing referred to this foreign object any more.</field>
        </record>
        <record model="ir.message" id="msg_workflow_shared">
            <field name="text">“%(record)s” is no longer yours alone to edit. Request a dispute to change it.</field>
        </record>
        <record model="ir.message" id="msg_workflow_holder_email">
            <field name="text">“%(record)s” holds committed shares, and its email says whose they are. Request a dispute to change it.</field>
        </record>
        <record model="ir.message" id="msg_workflow_join_kind">
            <field name="text">It cannot be joined to %(value)s. Choose another of your artists: a solo artist for a solo artist, or a group for a group.</field>
        </record>
        <record model="ir.message" id="msg_workflow_join_checked">
            <field name="text">The claim on “%(record)s” is not waiting for its check, so you cannot join it to another artist. Ask the society to merge them.</field>
        </record>
        <record model="ir.message" id="msg_workflow_join_overtaken">
            <field name="text">“%(record)s” is no longer the claimant's, or no longer of the same kind. Ask them to choose again, or unclaim the other artist.</field>
        </record>
        <record model="ir.message" id="msg_notice_email_changed">
            <field name="text">“%(name)s” no longer has your email address
The artist “%(name)s” (%(code)s) holds shares, and was named with this address. The society has changed that. If you are this artist, claim it.</field>
        </record>
        <record model="ir.message" id="msg_notice_claimed_by_another">
            <field name="text">“%(name)s” has gone to somebody else
The artist “%(name)s” (%(code)s) was named with this address. The society has given it to a web user with another. If you are this artist, claim it.</field>
        </record>
        <record model="ir.message" id="msg_content_creation_lost">
            <field name="text">You no longer administer the creation of “%(content)s”, so you cannot change this recording. Claim the creation, if it is yours.</field>
        </record>
    </data>
</tryton>
