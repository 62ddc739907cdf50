<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_workflow_consent_needed">
            <field name="text">This would take from a share in “%(record)s”, or bind its holder: %(holders)s. Keep what was committed, and ask for the change in a dispute. If the holders accept it, it needs no mediator.</field>
        </record>
        <record model="ir.message" id="msg_workflow_unknown_area">
            <field name="text">“%(value)s” is no country or region. Use a country's code, such as FR, or a region's number, such as 150.</field>
        </record>
        <record model="ir.message" id="msg_workflow_scope_period">
            <field name="text">The end date is before the start date. Correct one of them.</field>
        </record>
        <record model="ir.message" id="msg_workflow_scope_empty">
            <field name="text">The exceptions leave nothing of the territory. Except less.</field>
        </record>
        <record model="ir.message" id="msg_workflow_declaration_field">
            <field name="text">The field “%(field)s” follows from the buttons. Use those.</field>
        </record>
        <record model="ir.message" id="msg_workflow_declaration_final">
            <field name="text">%(record)s has been decided, or a web user has asked for it as it is. End or decline it, and enter a new one.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_requested">
            <field name="text">%(record)s has been decided already. Load it again.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_in_force">
            <field name="text">%(record)s is not in force. Decline it, if it is still requested.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_representing">
            <field name="text">You do not speak for %(value)s. Only its administrators do, once staff have checked their claim.</field>
        </record>
        <record model="ir.message" id="msg_workflow_mandate_overlap">
            <field name="text">%(society)s represents this holder for some of the same uses, by the mandate %(other)s. End that one first, or leave those uses out.</field>
        </record>
        <record model="ir.message" id="msg_workflow_asker_gone">
            <field name="text">Whoever asked for %(record)s no longer administers the holder. Decline it.</field>
        </record>
        <record model="ir.message" id="msg_workflow_asker_unchecked">
            <field name="text">Whoever asked for %(record)s has a claim on the holder that nobody has checked. Revise that claim first, or decline the mandate.</field>
        </record>
        <record model="ir.message" id="msg_workflow_mandate_theirs">
            <field name="text">%(record)s would move the shares of a holder who has an account to another society. The holder declares that in the portal.</field>
        </record>
        <record model="ir.message" id="msg_workflow_mandate_end">
            <field name="text">%(record)s can only be shortened, and a mandate to this society not into the past. Choose another day, or enter a further mandate.</field>
        </record>
        <record model="ir.message" id="msg_workflow_agreement_share">
            <field name="text">The publisher's part must lie above 0%% and be 100%% at most.</field>
        </record>
        <record model="ir.message" id="msg_workflow_agreement_oneself">
            <field name="text">The writer and the publisher are the same artist. Name another publisher.</field>
        </record>
        <record model="ir.message" id="msg_workflow_agreement_works">
            <field name="text">The agreement names no work. Name some, or make it one for the whole catalogue.</field>
        </record>
        <record model="ir.message" id="msg_workflow_agreements_exceed">
            <field name="text">With this agreement, publishers would take %(total)s%% of a share of “%(record)s”. Lower the part, or end another agreement first.</field>
        </record>
        <record model="ir.message" id="msg_workflow_agreement_theirs">
            <field name="text">Ending %(record)s early takes from the publisher or a sub-publisher. Ask for that in a dispute. If they accept it, it needs no mediator.</field>
        </record>
        <record model="ir.message" id="msg_workflow_agreement_end">
            <field name="text">%(record)s can only be shortened. Choose a day before its end, or make a further agreement.</field>
        </record>
        <record model="ir.message" id="msg_workflow_heirs_parts">
            <field name="text">The heirs' parts must each lie above 0%% and add up to 100%%. Correct them, or leave them empty for equal parts.</field>
        </record>
        <record model="ir.message" id="msg_workflow_heirs_loop">
            <field name="text">The shares of “%(record)s” would come back to it through its heirs. Name other heirs.</field>
        </record>
        <record model="ir.message" id="msg_workflow_succeeded">
            <field name="text">The shares of “%(record)s” have passed to its heirs, by %(code)s. They decide on them now.</field>
        </record>
        <record model="ir.message" id="msg_workflow_consent_theirs">
            <field name="text">The holder of %(record)s has an account, and answers in the portal.</field>
        </record>
        <record model="ir.message" id="msg_workflow_consent_final">
            <field name="text">%(record)s has been agreed to, or is no longer asked. Ask for a change in a dispute.</field>
        </record>
        <record model="ir.message" id="msg_writer_is_asked">
            <field name="text">The writer has an account, and has been asked to accept.</field>
        </record>
        <record model="ir.message" id="msg_holder_is_heard">
            <field name="text">The holder has an account, so a dispute has been opened.</field>
        </record>
        <record model="ir.message" id="msg_reason_license_void">
            <field name="text">The licence was given by somebody who has since lost the creation.</field>
        </record>
        <record model="ir.message" id="msg_notice_mandate_in_force">
            <field name="text">The mandate of “%(holder)s” is in force
The society that %(code)s names now represents “%(holder)s”.</field>
        </record>
        <record model="ir.message" id="msg_notice_mandate_declined">
            <field name="text">The mandate of “%(holder)s” is declined
%(code)s has been turned down or taken back.</field>
        </record>
        <record model="ir.message" id="msg_notice_mandate_void">
            <field name="text">The mandate of “%(holder)s” is void
%(code)s counts as if it had never been given.</field>
        </record>
        <record model="ir.message" id="msg_notice_mandate_ended">
            <field name="text">The mandate of “%(holder)s” ends
%(code)s has been given an earlier last day.</field>
        </record>
        <record model="ir.message" id="msg_notice_agreement_requested">
            <field name="text">“%(others)s” asks to publish “%(holder)s”
By the agreement %(code)s, the publisher would take a part of the writer's share. It counts only once the writer accepts it.</field>
        </record>
        <record model="ir.message" id="msg_notice_agreement_in_force">
            <field name="text">“%(others)s” publishes “%(holder)s”
The agreement %(code)s is in force. The publisher takes the part that it states.</field>
        </record>
        <record model="ir.message" id="msg_notice_agreement_declined">
            <field name="text">The agreement of “%(holder)s” and “%(others)s” is declined
%(code)s has been turned down or taken back.</field>
        </record>
        <record model="ir.message" id="msg_notice_agreement_void">
            <field name="text">The agreement of “%(holder)s” and “%(others)s” is void
%(code)s counts as if it had never been made.</field>
        </record>
        <record model="ir.message" id="msg_notice_agreement_ended">
            <field name="text">The agreement of “%(holder)s” and “%(others)s” ends
%(code)s has been given an earlier last day. After it, the share goes back to the writer.</field>
        </record>
        <record model="ir.message" id="msg_notice_succession_in_force">
            <field name="text">The shares of “%(holder)s” pass on
By %(code)s, all of them go to: %(others)s.</field>
        </record>
        <record model="ir.message" id="msg_notice_succession_declined">
            <field name="text">The shares of “%(holder)s” do not pass on
%(code)s has been turned down or taken back.</field>
        </record>
        <record model="ir.message" id="msg_notice_succession_void">
            <field name="text">The succession to “%(holder)s” is void
%(code)s counts as if it had never been made.</field>
        </record>
        <record model="ir.message" id="msg_notice_opened_agreement">
            <field name="text">Dispute %(code)s: the end of the agreement “%(name)s”
An earlier end has been requested. If the publisher accepts, it takes effect at once. Otherwise a mediator decides.</field>
        </record>
        <record model="ir.message" id="msg_notice_opened_succession">
            <field name="text">Dispute %(code)s: the succession “%(name)s”
A mediator will decide whether these shares pass to the heirs. You can read the reason, and reply.</field>
        </record>
        <record model="ir.message" id="msg_notice_consent_asked">
            <field name="text">The consent of “%(holder)s” is asked
These creations use a work of “%(holder)s”, or put its share under a licence. Look at the terms, and agree or refuse:</field>
        </record>
        <record model="ir.message" id="msg_notice_consent_given">
            <field name="text">“%(holder)s” agrees to “%(name)s”
The holder has agreed to what %(code)s states.</field>
        </record>
        <record model="ir.message" id="msg_notice_consent_refused">
            <field name="text">“%(holder)s” does not agree to “%(name)s”
The holder has refused what %(code)s states. Talk to them, or ask for other terms in a dispute.</field>
        </record>
        <record model="ir.message" id="msg_notice_lyrics_added">
            <field name="text">“%(name)s” has lyrics now
%(code)s names no lyricist, so the part of its royalties that belongs to the lyrics is held. Ask for a change that names the lyricist or, if it is an instrumental, takes the text away.</field>
        </record>
        <record model="ir.message" id="msg_notice_named_as_holder">
            <field name="text">“%(name)s” has been named as a holder
%(code)s has a right in each of these. Check the shares, and ask for a change if one is wrong:</field>
        </record>
        <record model="ir.message" id="msg_notice_named_as_member">
            <field name="text">“%(name)s” has been named as a member
These groups list %(code)s. If that is wrong, ask to be taken off:</field>
        </record>
        <record model="ir.message" id="msg_notice_named_as_track">
            <field name="text">Your music is on “%(name)s”
The release %(code)s has these creations of yours. If it should not, ask to have them taken off:</field>
        </record>
        <record model="ir.message" id="msg_notice_named_as_original">
            <field name="text">“%(name)s” has been recorded or adapted
These creations name %(code)s as their work or original:</field>
        </record>
        <record model="ir.message" id="msg_notice_clash_later">
            <field name="text">“%(name)s” has the identifier of another creation
“%(first)s” (%(first_code)s) stated %(identifier)s first, so the shares in %(code)s are held. If it is a recording of that work, link it. If the identifier is wrong, ask for a change. Otherwise write to the society.</field>
        </record>
        <record model="ir.message" id="msg_notice_clash_first">
            <field name="text">Another creation has the identifier of “%(first)s”
“%(name)s” (%(code)s) now states %(identifier)s too, and its shares are held. Those in %(first_code)s are paid as before.</field>
        </record>
        <record model="ir.message" id="msg_notice_work_differs">
            <field name="text">“%(name)s” names other holders than its work
The copyright in %(code)s is held until it or its work has been corrected. Ask for that change.</field>
        </record>
        <record model="ir.message" id="msg_warning_no_rights">
            <field name="text">“%(record)s” names no composer, so it earns nobody anything. Add the rights, or link it to its work.</field>
        </record>
        <record model="ir.message" id="msg_warning_no_lyricist">
            <field name="text">“%(record)s” has lyrics, but names no lyricist. The part of its royalties that belongs to the lyrics is held until a right to them is added.</field>
        </record>
        <record model="ir.message" id="msg_warning_holder_uncommitted">
            <field name="text">The holder %(holder)s is a draft that this commit leaves out. Its shares are held until it is committed too.</field>
        </record>
        <record model="ir.message" id="msg_warning_shares_incomplete">
            <field name="text">In “%(record)s” the shares for %(contribution)s add up to %(total)s%% only. Nobody is paid the rest.</field>
        </record>
        <record model="ir.message" id="msg_warning_holder_gets_nothing">
            <field name="text">In “%(record)s” the stated shares for %(contribution)s leave nothing for “%(holder)s”.</field>
        </record>
        <record model="ir.message" id="msg_warning_no_mandate">
            <field name="text">“%(holder)s” has no mandate, and is paid nothing for “%(record)s” until it has one.</field>
        </record>
        <record model="ir.message" id="msg_warning_identifier_clash">
            <field name="text">%(other)s has %(identifier)s already, so “%(record)s” would be held. Correct the identifier, or link it to its work.</field>
        </record>
        <record model="ir.message" id="msg_warning_work_differs">
            <field name="text">“%(record)s” names other holders than its work, so its copyright would be held. Leave the copyright out: it is the work's.</field>
        </record>
        <record model="ir.message" id="msg_warning_consent_missing">
            <field name="text">“%(record)s” is held until the holders of its originals have agreed to their part.</field>
        </record>
        <record model="ir.message" id="msg_warning_takes_from_holders">
            <field name="text">Compared with its last revision, “%(record)s” needs the consent of: %(holders)s.</field>
        </record>
        <record model="ir.message" id="msg_cisac_unique">
            <field name="text">Another society has this CISAC number. Use that society, or correct the number.</field>
        </record>
        <record model="ir.message" id="msg_repertoire_cisac_number">
            <field name="text">“%(value)s” is no CISAC number. Enter up to four digits, such as 035.</field>
        </record>
        <record model="ir.message" id="msg_workflow_societies_table">
            <field name="text">This is no list of societies. It needs the columns “CISAC Code” and “Society name”, in XLSX, ODS or CSV, with at most %(rows)s rows and %(size)s MiB.</field>
        </record>
        <record model="ir.message" id="msg_workflow_societies_rows">
            <field name="text">Nothing was imported. These rows lack a name or a number of up to four digits, or repeat a number: %(rows)s. Correct them.</field>
        </record>
        <record model="ir.message" id="msg_societies_imported">
            <field name="text">New societies: %(new)s. Known ones that got their number: %(numbered)s.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_signatory">
            <field name="text">Only the first administrator of %(value)s can agree to a publisher. Ask them.</field>
        </record>
    </data>
</tryton>
