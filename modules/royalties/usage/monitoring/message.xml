<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_usage_sound_unreadable">
            <field name="text">The sound cannot be read: the file is damaged, has no sound, or is longer than %(hours)s hours. Send it again, for example as MP3 or FLAC.</field>
        </record>
        <record model="ir.message" id="msg_usage_sound_too_short">
            <field name="text">The recording is too short to say what plays in it. Send a longer one.</field>
        </record>
        <record model="ir.message" id="msg_usage_list_compared">
            <field name="text">The lines are what was heard. The list is only compared with them.</field>
        </record>
        <record model="ir.message" id="msg_usage_only_compared">
            <field name="text">The list %(report)s is about the same use and counts, so this recording is only compared with it. To have the recording count, hand it in again as a correction of that list, or as "Separate".</field>
        </record>
        <record model="ir.message" id="msg_usage_unsigned">
            <field name="text">%(count)s of our recordings cannot be recognised yet. An operator can mend that with: society fingerprints retake</field>
        </record>
        <record model="ir.message" id="msg_royalties_play_use_buttons">
            <field name="text">A play is changed with its buttons. Undo a decision before you choose another creation.</field>
        </record>
        <record model="ir.message" id="msg_royalties_play_no_creation">
            <field name="text">Nothing that is public was recognised at %(play)s. Choose the creation under "It Is Really", then confirm.</field>
        </record>
        <record model="ir.message" id="msg_royalties_recording_too_large">
            <field name="text">A recording may have %(limit)s MB at most. Send it as MP3, or in parts.</field>
        </record>
        <record model="ir.message" id="msg_royalties_recording_no_sound">
            <field name="text">This file is no recording. Send sound, for example as MP3, M4A, FLAC or WAV.</field>
        </record>
        <record model="ir.message" id="msg_play_heard">
            <field name="text">As it was heard</field>
        </record>
        <record model="ir.message" id="msg_play_reference">
            <field name="text">The same passage of what was recognised</field>
        </record>
        <record model="ir.message" id="msg_play_preview">
            <field name="text">Preview of what was recognised</field>
        </record>
        <record model="ir.message" id="msg_play_rival">
            <field name="text">Preview of the other recording</field>
        </record>
        <record model="ir.message" id="msg_play_chosen">
            <field name="text">Preview of what it is really</field>
        </record>
        <record model="ir.message" id="msg_play_no_sound">
            <field name="text">The sound has been deleted, or is out of reach.</field>
        </record>
        <record model="ir.message" id="msg_play_difference">
            <field name="text">%(name)s: listed %(listed)s, heard %(heard)s</field>
        </record>
        <record model="ir.message" id="msg_play_no_difference">
            <field name="text">The list and the recording agree on all of our music.</field>
        </record>
    </data>
</tryton>
