<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_fingerprint_content_unique">
            <field name="text">A content has only one fingerprint.</field>
        </record>
        <record model="ir.message" id="msg_match_pair_unique">
            <field name="text">This pair of recordings is already stored.</field>
        </record>
        <record model="ir.message" id="msg_index_unavailable">
            <field name="text">The fingerprint index is not complete, so nothing can be looked up until it is: %(cause)s</field>
        </record>
        <record model="ir.message" id="msg_index_incomplete">
            <field name="text">some fingerprints have no shard. Run “society fingerprints reindex”.</field>
        </record>
        <record model="ir.message" id="msg_version_lacking">
            <field name="text">The fingerprint is needed in each of these versions: %(versions)s.</field>
        </record>
        <record model="ir.message" id="msg_fingerprint_malformed">
            <field name="text">The fingerprints cannot be read: %(cause)s.</field>
        </record>
        <record model="ir.message" id="msg_shard_unique">
            <field name="text">Another shard has this number.</field>
        </record>
        <record model="ir.message" id="msg_shard_use_command">
            <field name="text">Only a shard's load factor can be changed here. Use “society shard” for the rest.</field>
        </record>
        <record model="ir.message" id="msg_shard_known">
            <field name="text">%(address)s is a shard already. Give another database.</field>
        </record>
        <record model="ir.message" id="msg_shard_not_empty">
            <field name="text">%(address)s holds part of an index. Give another database, or drop its table %(table)s.</field>
        </record>
        <record model="ir.message" id="msg_shard_unknown">
            <field name="text">There is no shard %(number)s that could be removed. See “society shard list”.</field>
        </record>
        <record model="ir.message" id="msg_match_disputed">
            <field name="text">Dispute %(dispute)s is about this pair. Resolve it first.</field>
        </record>
        <record model="ir.message" id="msg_match_motivation">
            <field name="text">An administrator has found this to be the same recording as another web user's (confidence %(confidence)s, speed %(speed)s).</field>
        </record>
        <record model="ir.message" id="msg_match_query">
            <field name="text">A query is an object with “size” and “sha256” of a file, with “fingerprints”, or with all three.</field>
        </record>
        <record model="ir.message" id="msg_match_too_large">
            <field name="text">A query takes up to %(probes)s fingerprints with %(values)s values in all. Send a part of the recording.</field>
        </record>
        <record model="ir.message" id="msg_match_no_original">
            <field name="text">No accepted content has this UUID, so no fingerprint can be stored for it.</field>
        </record>
        <record model="ir.message" id="msg_notice_recording_decided">
            <field name="text">Dispute %(code)s: who made the recording of “%(name)s” is decided
The loser’s upload is withdrawn. A creation that had it is no longer public, and is not paid for.</field>
        </record>
        <record model="ir.message" id="msg_reason_hashed">
            <field name="text">The hash of the content %(uuid)s has become known.</field>
        </record>
        <record model="ir.message" id="msg_reason_content_rejected">
            <field name="text">The content %(uuid)s was rejected after the commit, and has been taken out.</field>
        </record>
    </data>
</tryton>
