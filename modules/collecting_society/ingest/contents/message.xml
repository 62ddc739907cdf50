<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_rejected_empty">
            <field name="text">The file is empty. Save the recording again and upload that file.</field>
        </record>
        <record model="ir.message" id="msg_rejected_extension">
            <field name="text">Files that end in .%(extension)s are not accepted. Upload the recording itself.</field>
        </record>
        <record model="ir.message" id="msg_rejected_not_audio">
            <field name="text">This file is not a recording in a format that we accept (it looks like %(type)s). Upload one of these: %(formats)s.</field>
        </record>
        <record model="ir.message" id="msg_rejected_no_sound">
            <field name="text">No sound could be read from this file. Check that it plays, or export it again.</field>
        </record>
        <record model="ir.message" id="msg_rejected_ends_early">
            <field name="text">The file is cut off: it ends at %(end)s, and there should be more. Copy or export it again, and upload the whole file.</field>
        </record>
        <record model="ir.message" id="msg_rejected_damaged">
            <field name="text">The file is damaged: some of its sound cannot be read, or differs from the file's own checksum. Copy or export it again.</field>
        </record>
        <record model="ir.message" id="msg_rejected_too_long">
            <field name="text">The recording is longer than %(limit)s. Upload it in parts.</field>
        </record>
        <record model="ir.message" id="msg_rejected_too_many_channels">
            <field name="text">The recording has %(found)s channels, and we take up to %(limit)s. Upload a mix with fewer.</field>
        </record>
        <record model="ir.message" id="msg_rejected_rate_too_high">
            <field name="text">The sample rate is %(found)s Hz, and we take up to %(limit)s Hz. Export it at a lower rate.</field>
        </record>
        <record model="ir.message" id="msg_rejected_checksum_collision">
            <field name="text">Exactly this file has been uploaded before. If somebody else did that with your recording, open a dispute.</field>
        </record>
        <record model="ir.message" id="msg_rejected_fingerprint_collision">
            <field name="text">This recording has been uploaded before, in another file. If that was you, you can keep this one as a further version; if it was somebody else, open a dispute.</field>
        </record>
        <record model="ir.message" id="msg_content_not_set_aside">
            <field name="text">"%(content)s" is neither rejected nor unknown, so there is nothing to process again.</field>
        </record>
        <record model="ir.message" id="msg_content_only_preview">
            <field name="text">Only the preview of a content can be edited. The other fields describe its file.</field>
        </record>
        <record model="ir.message" id="msg_preview_standard_stays">
            <field name="text">The standard profile cannot be deleted. Change its values instead.</field>
        </record>
        <record model="ir.message" id="msg_preview_range_invalid">
            <field name="text">%(begin)s s to %(end)s s cannot be part of a preview. A part starts inside the recording, ends after it starts, and lasts up to %(limit)s s.</field>
        </record>
        <record model="ir.message" id="msg_preview_too_many_ranges">
            <field name="text">A preview has up to %(limit)s ranges. Remove some.</field>
        </record>
        <record model="ir.message" id="msg_content_committed">
            <field name="text">"%(content)s" is committed with its creation. Ask for its removal in a dispute about that creation.</field>
        </record>
        <record model="ir.message" id="msg_content_disputed">
            <field name="text">An open dispute is about "%(content)s". You can delete it once that is resolved.</field>
        </record>
        <record model="ir.message" id="msg_preview_value_invalid">
            <field name="text">"%(field)s" cannot be used for a preview. Give a mode (none, cut, profile or ranges), the name of a profile, and times in seconds.</field>
        </record>
        <record model="ir.message" id="msg_rejected_digest">
            <field name="text">What arrived is not the file that was announced with its digest. Upload it again.</field>
        </record>
        <record model="ir.message" id="msg_preview_seconds">
            <field name="text">Give "%(field)s" as a number of seconds from %(least)s to %(most)s.</field>
        </record>
        <record model="ir.message" id="msg_listen_preview">
            <field name="text">Preview</field>
        </record>
        <record model="ir.message" id="msg_listen_excerpt">
            <field name="text">Middle minute</field>
        </record>
    </data>
</tryton>
