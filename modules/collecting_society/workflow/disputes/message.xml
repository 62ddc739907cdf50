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
    </data>
</tryton>
