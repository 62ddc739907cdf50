<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_royalties_case_decided">
            <field name="text">“%(line)s” has already been matched. Undo that decision first.</field>
        </record>
        <record model="ir.message" id="msg_royalties_case_no_proposal">
            <field name="text">“%(line)s” has no single proposal. Open it, and choose a candidate.</field>
        </record>
        <record model="ir.message" id="msg_royalties_choose_one">
            <field name="text">Open a line at the desk, and choose one of its candidates.</field>
        </record>
        <record model="ir.message" id="msg_royalties_case_claimed">
            <field name="text">A member has claimed “%(line)s”. Confirm or decline the claim first.</field>
        </record>
        <record model="ir.message" id="msg_royalties_case_needs_creation">
            <field name="text">“%(line)s” names one piece. Choose a committed creation.</field>
        </record>
        <record model="ir.message" id="msg_royalties_case_needs_release">
            <field name="text">“%(line)s” names a whole release. Choose a committed release.</field>
        </record>
        <record model="ir.message" id="msg_royalties_lines_need_artist">
            <field name="text">Open lines are shown to members only. Commit your artist first.</field>
        </record>
        <record model="ir.message" id="msg_royalties_line_not_open">
            <field name="text">There is no open line with this code. Search again: it may have been settled.</field>
        </record>
        <record model="ir.message" id="msg_royalties_claim_not_yours">
            <field name="text">You have no committed creation or release with this code. Commit it first, or check the code.</field>
        </record>
        <record model="ir.message" id="msg_royalties_claim_unknown">
            <field name="text">You have no claim with this code. Check it in the list of your claims.</field>
        </record>
        <record model="ir.message" id="msg_royalties_claim_closed">
            <field name="text">The claim %(claim)s is already closed. Staff can still decide the line at the desk.</field>
        </record>
        <record model="ir.message" id="msg_royalties_claim_fixed">
            <field name="text">Only the answer to an open claim can be edited. Use the buttons to decide it.</field>
        </record>
        <record model="ir.message" id="msg_royalties_claim_own">
            <field name="text">The claim %(claim)s is your own. Ask a colleague to decide it.</field>
        </record>
        <record model="ir.message" id="msg_royalties_claims_too_many">
            <field name="text">You have %(limit)s open claims. Wait until staff have decided some, or withdraw some.</field>
        </record>
        <record model="ir.message" id="msg_notice_usage_claim_confirmed">
            <field name="text">Your claim of “%(line)s” is confirmed
These lines now count for “%(name)s”, in later reports too.</field>
        </record>
        <record model="ir.message" id="msg_notice_usage_claim_declined">
            <field name="text">Your claim of “%(line)s” is declined
These lines do not count for “%(name)s”.</field>
        </record>
        <record model="ir.message" id="msg_notice_usage_claim_open">
            <field name="text">Your claim of “%(line)s” is open again
These lines no longer count for “%(name)s” until staff have decided anew.</field>
        </record>
    </data>
</tryton>
