<?xml version="1.0"?>
<tryton>
    <data grouped="1">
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
        <record model="ir.message" id="msg_workflow_no_resolution">
            <field name="text">The dispute %(record)s has no resolution. Write one first: all parties are told it.</field>
        </record>
        <record model="ir.message" id="msg_workflow_bad_assignee">
            <field name="text">%(user)s cannot work on disputes. Choose an active user of the group “Dispute Assignee”.</field>
        </record>
        <record model="ir.message" id="msg_dispute_overtaken">
            <field name="text">So the dispute %(record)s can no longer be upheld. Dismiss it.</field>
        </record>
        <record model="ir.message" id="msg_workflow_dispute_reason">
            <field name="text">Give the reason for the dispute. It stays on record, and all parties read it.</field>
        </record>
        <record model="ir.message" id="msg_workflow_no_share">
            <field name="text">Only the administrators and holders of “%(record)s”, and those whom it lists, can ask to change it. Anybody else has to claim it first.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_your_field">
            <field name="text">Only the administrators of “%(record)s” can ask to change “%(field)s”. You can send: %(options)s.</field>
        </record>
        <record model="ir.message" id="msg_workflow_either_key">
            <field name="text">Send “%(field)s” or “%(other)s”, not both.</field>
        </record>
        <record model="ir.message" id="msg_workflow_without">
            <field name="text">“without” must list codes of your own artists or creations that “%(record)s” has as members or tracks.</field>
        </record>
        <record model="ir.message" id="msg_workflow_own_rights_exceed">
            <field name="text">With the other holders’ shares, those in “%(record)s” would pass 100%%. Ask for less, or send “rights” with the whole split that you hold to be right.</field>
        </record>
        <record model="ir.message" id="msg_workflow_statement_text">
            <field name="text">A statement needs a text of up to %(limit)s characters.</field>
        </record>
        <record model="ir.message" id="msg_workflow_evidence_name">
            <field name="text">Evidence needs a file name of up to %(limit)s characters, without a folder.</field>
        </record>
        <record model="ir.message" id="msg_workflow_evidence_data">
            <field name="text">Evidence is a file of up to %(limit)s MiB that is not empty. Over the API, send it in Base64.</field>
        </record>
        <record model="ir.message" id="msg_workflow_too_many_statements">
            <field name="text">Each party can make %(statements)s statements in a dispute, with %(size)s MiB of evidence in all. Send anything further to the society.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_yours_to_withdraw">
            <field name="text">Only the web user who requested the dispute %(record)s can withdraw it, and nobody one that staff have opened. Reply, accept or refuse instead.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_as_seen">
            <field name="text">What the dispute %(record)s would change is no longer the version that you name, so nothing was accepted. Refresh it, read it again, and accept that version.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_correcting">
            <field name="text">The dispute %(record)s allows no correction at present, so there is none to finish.</field>
        </record>
        <record model="ir.message" id="msg_workflow_never_committed">
            <field name="text">“%(record)s” has never been committed. Edit or delete it without a dispute.</field>
        </record>
        <record model="ir.message" id="msg_dispute_all_of">
            <field name="text">%(code)s: all shares</field>
        </record>
        <record model="ir.message" id="msg_dispute_shares_of">
            <field name="text">%(code)s: the shares of %(holders)s</field>
        </record>
        <record model="ir.message" id="msg_notice_opened_correction">
            <field name="text">Dispute %(code)s: a correction of “%(name)s”
The society has opened a dispute that concerns you. Read its reason, and reply if you wish. Until it ends, contested shares are held, not lost.</field>
        </record>
        <record model="ir.message" id="msg_notice_correction_upheld">
            <field name="text">Dispute %(code)s: “%(name)s” will be corrected
An administrator has decided on the correction. You are told of each right of yours that it changes.</field>
        </record>
        <record model="ir.message" id="msg_notice_correction_dismissed">
            <field name="text">Dispute %(code)s: “%(name)s” stays as it is
An administrator has decided that nothing needs to be corrected.</field>
        </record>
        <record model="ir.message" id="msg_notice_ownership_changed">
            <field name="text">Dispute %(code)s: the claim on “%(name)s” is upheld
Its administrators have changed. Your share stays yours, and is held until the object is committed again.</field>
        </record>
        <record model="ir.message" id="msg_notice_withdrawn">
            <field name="text">Dispute %(code)s about “%(name)s” is withdrawn
The requester has taken it back. Nothing has changed.</field>
        </record>
        <record model="ir.message" id="msg_notice_agreed">
            <field name="text">Dispute %(code)s: “%(name)s” has been changed as agreed
Everybody whom the change affects has accepted it, and it has taken effect.</field>
        </record>
        <record model="ir.message" id="msg_notice_dispute_reply">
            <field name="text">Dispute %(code)s: a new statement on “%(name)s”
Read it in the dispute, where you can answer.</field>
        </record>
        <record model="ir.message" id="msg_notice_accept_again">
            <field name="text">Dispute %(code)s: “%(name)s” has changed meanwhile
Your acceptance was of the former version. Read the request again, and accept it if you still agree.</field>
        </record>
        <record model="ir.message" id="msg_notice_hold_lifted">
            <field name="text">Dispute %(code)s: the hold on “%(name)s” is lifted
The dispute goes on, but it no longer holds any share.</field>
        </record>
        <record model="ir.message" id="msg_notice_hold_placed">
            <field name="text">Dispute %(code)s: shares in “%(name)s” are held
An administrator holds them until the dispute ends. They are not lost.</field>
        </record>
        <record model="ir.message" id="msg_workflow_taken_off">
            <field name="text">The dispute %(dispute)s has taken %(value)s off “%(record)s” at its owner’s request. Request a change to put it back.</field>
        </record>
        <record model="ir.message" id="msg_dispute_rest_of">
            <field name="text">%(code)s: the part that has no holder</field>
        </record>
    </data>
</tryton>
