<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_dump_one_used">
            <field name="text">A content can have only one used dump.</field>
        </record>
        <record model="ir.message" id="msg_dump_wrong_state">
            <field name="text">That cannot be done to “%(dump)s”, whose state is “%(state)s”. Reload it.</field>
        </record>
        <record model="ir.message" id="msg_dump_invalid_form">
            <field name="text">A dump must be a JSON object of at most %(limit)s characters.</field>
        </record>
        <record model="ir.message" id="msg_dump_invalid_key">
            <field name="text">A dump has no key %(key)s. Leave it out.</field>
        </record>
        <record model="ir.message" id="msg_dump_invalid_missing">
            <field name="text">The dump lacks %(key)s.</field>
        </record>
        <record model="ir.message" id="msg_dump_invalid_value">
            <field name="text">The value of %(key)s has the wrong type, or is out of range.</field>
        </record>
        <record model="ir.message" id="msg_dump_exception">
            <field name="text">The server could not take the dump in (%(error)s). See its log, then send it again.</field>
        </record>
        <record model="ir.message" id="msg_dump_failed">
            <field name="text">It could not be checked (%(error)s). See the server’s log, then reset it.</field>
        </record>
        <record model="ir.message" id="msg_dump_codec">
            <field name="text">The codec “%(codec)s” is unknown. Add it to the option dump_codecs, then reset the dump.</field>
        </record>
        <record model="ir.message" id="msg_dump_size">
            <field name="text">It gives a size of %(size)s bytes, but the file has %(real)s.</field>
        </record>
        <record model="ir.message" id="msg_dump_overhead">
            <field name="text">%(found)s of the file is neither sound nor tags; %(limit)s is allowed.</field>
        </record>
        <record model="ir.message" id="msg_dump_overfull">
            <field name="text">Its sound and tags would be %(found)s more than the file; %(limit)s is allowed.</field>
        </record>
        <record model="ir.message" id="msg_dump_stalled">
            <field name="text">The change request %(code)s of this file is pending.</field>
        </record>
        <record model="ir.message" id="msg_dump_unseen">
            <field name="text">The file is verified by a different dump of the same version.</field>
        </record>
        <record model="ir.message" id="msg_dump_candidate">
            <field name="text">The file is verified by %(client)s. Unlock it to give this dump a turn.</field>
        </record>
        <record model="ir.message" id="msg_dump_deprecated">
            <field name="text">A dump of %(client)s has replaced it.</field>
        </record>
        <record model="ir.message" id="msg_dump_none">
            <field name="text">No dump of it has arrived.</field>
        </record>
        <record model="ir.message" id="msg_dump_none_wanted">
            <field name="text">Only accepted recordings are verified.</field>
        </record>
        <record model="ir.message" id="msg_dump_waiting">
            <field name="text">Its dump has not been checked yet.</field>
        </record>
        <record model="ir.message" id="msg_dump_banned">
            <field name="text">Its dump is from %(client)s, which is banned.</field>
        </record>
        <record model="ir.message" id="msg_dump_condemned">
            <field name="text">A moderator has smitten its dump.</field>
        </record>
        <record model="ir.message" id="msg_content_not_verified">
            <field name="text">“%(content)s” is not verified, so there is nothing to unlock.</field>
        </record>
        <record model="ir.message" id="msg_change_request_committed">
            <field name="text">The object has been committed.</field>
        </record>
        <record model="ir.message" id="msg_change_request_typed">
            <field name="text">It would replace what a person has entered.</field>
        </record>
        <record model="ir.message" id="msg_change_request_files_disagree">
            <field name="text">Another file gives a different value.</field>
        </record>
        <record model="ir.message" id="msg_change_request_isrc_taken">
            <field name="text">Another creation of the same owner has this ISRC, or a file with it.</field>
        </record>
        <record model="ir.message" id="msg_change_request_dump_gone">
            <field name="text">Its dump is no longer used.</field>
        </record>
        <record model="ir.message" id="msg_change_request_fulfilled">
            <field name="text">The object already has this value.</field>
        </record>
        <record model="ir.message" id="msg_change_request_changed">
            <field name="text">The object has changed since.</field>
        </record>
        <record model="ir.message" id="msg_change_request_asked_again">
            <field name="text">Another request asks for the same.</field>
        </record>
        <record model="ir.message" id="msg_change_request_banned">
            <field name="text">Its client has been banned.</field>
        </record>
        <record model="ir.message" id="msg_change_request_halted">
            <field name="text">An administrator has halted it.</field>
        </record>
        <record model="ir.message" id="msg_change_request_reverted">
            <field name="text">An administrator has put the old value back.</field>
        </record>
        <record model="ir.message" id="msg_change_request_insane">
            <field name="text">The value is beyond what this server accepts of a recording.</field>
        </record>
        <record model="ir.message" id="msg_change_request_failed">
            <field name="text">It could not be applied. See the server’s log, then resume it.</field>
        </record>
        <record model="ir.message" id="msg_change_request_wrong_state">
            <field name="text">That cannot be done to %(code)s, whose state is “%(state)s”. Reload it.</field>
        </record>
        <record model="ir.message" id="msg_change_request_still_banned">
            <field name="text">“%(client)s” is banned. Lift the ban first.</field>
        </record>
        <record model="ir.message" id="msg_change_request_changed_since">
            <field name="text">%(code)s cannot be reverted: the value has been changed since.</field>
        </record>
        <record model="ir.message" id="msg_change_request_committed_since">
            <field name="text">%(code)s cannot be reverted: the owner has committed the value. Changing it is up to them.</field>
        </record>
        <record model="ir.message" id="msg_notice_change_request_waiting">
            <field name="text">Your files’ tags suggest changes: %(count)s
Nothing changes unless you accept these. You can also decline them:</field>
        </record>
        <record model="ir.message" id="msg_notice_change_request_granted">
            <field name="text">Filled in from your files’ tags: %(count)s
These fields were empty. Correct any that is wrong before you commit:</field>
        </record>
        <record model="ir.message" id="msg_notice_change_request_reverted">
            <field name="text">Taken back: %(count)s
These values had been filled in from your files’ tags. An administrator has removed them again:</field>
        </record>
    </data>
</tryton>
