<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_workflow_not_an_email">
            <field name="text">“%(value)s” is not an email address. It looks like name@example.org.</field>
        </record>
        <record model="ir.message" id="msg_workflow_motivation">
            <field name="text">Say why you ask for this, in a text of up to %(limit)s characters without control characters.</field>
        </record>
        <record model="ir.message" id="msg_workflow_codes">
            <field name="text">The codes must be a list of up to %(limit)s.</field>
        </record>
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
        <record model="ir.message" id="msg_workflow_distributed">
            <field name="text">“%(record)s” has been part of a distribution. To change it, a dispute is needed: request one.</field>
        </record>
        <record model="ir.message" id="msg_workflow_duplicate_chain">
            <field name="text">“%(record)s” must point to the first of its group of duplicates, and that to nothing.</field>
        </record>
        <record model="ir.message" id="msg_workflow_merge_uncommitted">
            <field name="text">“%(record)s” is not committed, so nothing can be merged into it. Keep another of the group.</field>
        </record>
        <record model="ir.message" id="msg_workflow_claim_unrevised">
            <field name="text">“%(record)s” has committed rights, so it can be deleted only once the society has confirmed the claim on it.</field>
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
        <record model="ir.message" id="msg_workflow_disputed">
            <field name="text">An open dispute is about “%(record)s”. Wait until it is resolved.</field>
        </record>
        <record model="ir.message" id="msg_workflow_dispute_field">
            <field name="text">The field “%(field)s” of a dispute cannot be edited. Use its buttons.</field>
        </record>
        <record model="ir.message" id="msg_workflow_resolved">
            <field name="text">The dispute %(record)s is resolved, and that is final. A party can request a new one.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_assigned">
            <field name="text">The dispute %(record)s has no assignee. Assign it to yourself first.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_assignee">
            <field name="text">The dispute %(record)s is assigned to %(user)s. Assign it to yourself first.</field>
        </record>
        <record model="ir.message" id="msg_workflow_changed">
            <field name="text">The object of the dispute %(record)s has changed meanwhile, so nothing was applied. Press “Look Again”, then decide.

%(difference)s</field>
        </record>
        <record model="ir.message" id="msg_workflow_object_gone">
            <field name="text">The object of the dispute %(record)s has been deleted. Dismiss the dispute.</field>
        </record>
        <record model="ir.message" id="msg_workflow_case">
            <field name="text">The case must be one of: %(options)s.</field>
        </record>
        <record model="ir.message" id="msg_workflow_object">
            <field name="text">Name the object of the dispute by its code, or a content by its UUID.</field>
        </record>
        <record model="ir.message" id="msg_workflow_changes">
            <field name="text">A change needs “changes”: the fields and their new values, in up to %(limit)s characters.</field>
        </record>
        <record model="ir.message" id="msg_workflow_no_change">
            <field name="text">These values would change nothing in “%(record)s”.</field>
        </record>
        <record model="ir.message" id="msg_workflow_uncontested">
            <field name="text">%(record)s is yours already, or nobody’s. A claim needs no dispute then.</field>
        </record>
        <record model="ir.message" id="msg_workflow_no_standing">
            <field name="text">Only the administrators of “%(record)s” can ask to change or delete it. Anybody else has to claim it first.</field>
        </record>
        <record model="ir.message" id="msg_workflow_no_commit">
            <field name="text">“%(record)s” is not committed. Its administrators can edit or delete it without a dispute.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_a_duplicate">
            <field name="text">“%(record)s” is not rejected as a duplicate, so there is nothing to decide.</field>
        </record>
        <record model="ir.message" id="msg_workflow_own_version">
            <field name="text">“%(record)s” matches a recording of your own. Keep it as a further version instead.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_own_version">
            <field name="text">“%(record)s” matches somebody else’s upload. If the recording is yours, request a dispute.</field>
        </record>
        <record model="ir.message" id="msg_reason_dispute">
            <field name="text">Dispute %(code)s was upheld.</field>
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
    </data>
</tryton>
