<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.message" id="msg_ern_entities">
            <field name="text">The message has a document type or entities, which are refused. Send it without them.</field>
        </record>
        <record model="ir.message" id="msg_ern_malformed">
            <field name="text">The message is no well-formed XML (%(cause)s). Write it again.</field>
        </record>
        <record model="ir.message" id="msg_ern_version">
            <field name="text">This version is not read: %(value)s. Send ERN 3.8.2 or 4.</field>
        </record>
        <record model="ir.message" id="msg_ern_too_large">
            <field name="text">The message has more than %(limit)s bytes. Send one for each release.</field>
        </record>
        <record model="ir.message" id="msg_ern_too_long">
            <field name="text">A name or title has more than %(limit)s characters. Shorten it.</field>
        </record>
        <record model="ir.message" id="msg_ern_nothing">
            <field name="text">The message has no sound recording. Send one that has.</field>
        </record>
        <record model="ir.message" id="msg_ern_required">
            <field name="text">This is missing. Add it.</field>
        </record>
        <record model="ir.message" id="msg_ern_reference">
            <field name="text">No resource has the reference “%(value)s”. Add it, or take it off the release.</field>
        </record>
        <record model="ir.message" id="msg_ern_reference_twice">
            <field name="text">Two recordings have the same reference. Give each its own.</field>
        </record>
        <record model="ir.message" id="msg_ern_hash">
            <field name="text">%(file)s does not have the %(value)s hash that the message declares. Send the right file.</field>
        </record>
        <record model="ir.message" id="msg_ern_hash_unknown">
            <field name="text">The hash of %(file)s is not checked, as “%(value)s” is unknown here. Use MD5, SHA-1 or SHA-2.</field>
        </record>
        <record model="ir.message" id="msg_ern_hash_later">
            <field name="text">The %(value)s hash of %(file)s is checked once the file is sent.</field>
        </record>
        <record model="ir.message" id="msg_ern_no_audio">
            <field name="text">%(file)s is no recording in a format that is taken. Send it as WAV or FLAC.</field>
        </record>
        <record model="ir.message" id="msg_ern_absent">
            <field name="text">Recordings that have come without their audio: %(count)s.</field>
        </record>
        <record model="ir.message" id="msg_ern_test">
            <field name="text">The message calls itself a test. It is loaded like any other.</field>
        </record>
        <record model="ir.message" id="msg_ern_supplemental">
            <field name="text">Recordings that are marked as supplemental are passed over: %(count)s.</field>
        </record>
        <record model="ir.message" id="msg_ern_no_role">
            <field name="text">These contributors have no role, so they get no rights: %(value)s. State their roles, or add them to the drafts.</field>
        </record>
        <record model="ir.message" id="msg_ern_videos">
            <field name="text">Videos are passed over.</field>
        </record>
        <record model="ir.message" id="msg_ern_roles">
            <field name="text">Contributors with these roles get no right: %(value)s. Add any that have one in the portal.</field>
        </record>
        <record model="ir.message" id="msg_ern_nameless">
            <field name="text">This contributor has no name, and is left out.</field>
        </record>
        <record model="ir.message" id="msg_ern_left_out">
            <field name="text">“%(value)s” is not valid, and is left out.</field>
        </record>
        <record model="ir.message" id="msg_ern_several_works">
            <field name="text">The recording is of several works, so it gets no ISWC. Name them as its originals in the portal.</field>
        </record>
        <record model="ir.message" id="msg_ern_no_shares">
            <field name="text">ERN states no shares. Before you commit “%(value)s”, check that all of its writers are named, and enter their shares.</field>
        </record>
        <record model="ir.message" id="msg_ern_no_composer">
            <field name="text">“%(value)s” has no composer, and ERN states no shares. Before you commit it, add its writers and their shares, or link it to its work.</field>
        </record>
        <record model="ir.message" id="msg_ern_older">
            <field name="text">A later message has described “%(value)s” already, so this one is passed over.</field>
        </record>
        <record model="ir.message" id="msg_ern_beside_table">
            <field name="text">The deposit has a table, so this message is not read. Send it by itself.</field>
        </record>
        <record model="ir.message" id="msg_ern_unknown_release">
            <field name="text">None of your messages has made a release with the %(value)s that you still have, so nothing is taken down.</field>
        </record>
        <record model="ir.message" id="msg_ern_removed">
            <field name="text">The draft %(code)s is taken down and removed. Its recordings stay.</field>
        </record>
        <record model="ir.message" id="msg_ern_stays">
            <field name="text">%(code)s is taken down. It stays in the repertoire, as its past uses are still paid.</field>
        </record>
        <record model="ir.message" id="msg_ern_disputed">
            <field name="text">%(code)s is committed, so its deletion is requested in a dispute.</field>
        </record>
        <record model="ir.message" id="msg_ern_not_removed">
            <field name="text">%(code)s is taken down, but stays. %(cause)s</field>
        </record>
        <record model="ir.message" id="msg_ern_motivation">
            <field name="text">The deposit %(code)s purges this release.</field>
        </record>
        <record model="ir.message" id="msg_warning_shares_unstated">
            <field name="text">“%(record)s” has come from DDEX, which states no shares. Holders without one split the rest equally: check that all are named, and enter their shares.</field>
        </record>
    </data>
</tryton>
