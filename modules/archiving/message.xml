<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_turnstile_name_unique">
            <field name="text">A turnstile with this name already exists.</field>
        </record>
        <record model="ir.message" id="msg_storehouse_code_unique">
            <field name="text">Another storehouse has this code. Choose a different one.</field>
        </record>
        <record model="ir.message" id="msg_storehouse_code_form">
            <field name="text">"%(code)s" cannot be a storehouse code. Use up to 16 letters and digits, such as DÜ1.</field>
        </record>
        <record model="ir.message" id="msg_storehouse_missing">
            <field name="text">There is no storehouse with the code "%(code)s". Create it, or add the code to the former codes of a storehouse that was renamed.</field>
        </record>
        <record model="ir.message" id="msg_label_code_unique">
            <field name="text">Another label has this code.</field>
        </record>
        <record model="ir.message" id="msg_content_uuid_unique">
            <field name="text">Another content has this UUID.</field>
        </record>
        <record model="ir.message" id="msg_content_uuid_form">
            <field name="text">"%(uuid)s" is not a UUID in lower case.</field>
        </record>
        <record model="ir.message" id="msg_content_fixed">
            <field name="text">The field "%(field)s" of "%(record)s" describes stored bytes and cannot change.</field>
        </record>
        <record model="ir.message" id="msg_copy_unique">
            <field name="text">A storehouse holds a content only once.</field>
        </record>
        <record model="ir.message" id="msg_copy_differs">
            <field name="text">The bytes in storehouse "%(code)s" are not those of "%(content)s". Deliver the file again.</field>
        </record>
        <record model="ir.message" id="msg_storehouse_code_fixed">
            <field name="text">The code of "%(record)s" is written on finalized harddisks and cannot change.</field>
        </record>
        <record model="ir.message" id="msg_field_automatic">
            <field name="text">The field "%(field)s" of "%(record)s" cannot be changed by hand.</field>
        </record>
        <record model="ir.message" id="msg_label_closed">
            <field name="text">The label "%(record)s" is closed, so its field "%(field)s" cannot change.</field>
        </record>
        <record model="ir.message" id="msg_label_unknown">
            <field name="text">There is no label "%(code)s". See the labels in the menu Archive.</field>
        </record>
        <record model="ir.message" id="msg_label_elsewhere">
            <field name="text">The filesystem label "%(label)s" is already on %(other)s. It lies once on a disk, and only on disks with the label "%(harddisk_label)s". Fill another label, or register the new disks under that one.</field>
        </record>
        <record model="ir.message" id="msg_label_not_shelved">
            <field name="text">The label "%(label)s" is not on a whole, finalized and sane array in %(storehouse)s. Finalize every member first.</field>
        </record>
        <record model="ir.message" id="msg_content_unknown">
            <field name="text">There is no content with the UUID "%(uuid)s".</field>
        </record>
        <record model="ir.message" id="msg_checksum_owner">
            <field name="text">A checksum belongs to one content, harddisk or filesystem, and its kind must suit that.</field>
        </record>
        <record model="ir.message" id="msg_checksum_form">
            <field name="text">A checksum is a SHA-256 of 64 hexadecimal digits, and its first byte comes before its last.</field>
        </record>
        <record model="ir.message" id="msg_checksum_twice">
            <field name="text">%(owner)s already has a checksum of this kind. Change that one.</field>
        </record>
        <record model="ir.message" id="msg_checksum_of_content">
            <field name="text">The checksums of a content are made from its file and cannot be changed by hand.</field>
        </record>
        <record model="ir.message" id="msg_harddisk_unique">
            <field name="text">Another harddisk has this UUID.</field>
        </record>
        <record model="ir.message" id="msg_harddisk_unknown">
            <field name="text">"%(uuid)s" does not name one harddisk. Register the disk first, or give its UUID.</field>
        </record>
        <record model="ir.message" id="msg_harddisk_registered">
            <field name="text">This disk, or another of its array, is already registered differently, as %(disk)s. Correct that record, or prepare the disk anew.</field>
        </record>
        <record model="ir.message" id="msg_harddisk_changed">
            <field name="text">The record of %(disk)s has changed meanwhile. Finalize it again.</field>
        </record>
        <record model="ir.message" id="msg_harddisk_closed">
            <field name="text">%(disk)s is finalized and cannot change. Make its next version on new disks.</field>
        </record>
        <record model="ir.message" id="msg_finalized">
            <field name="text">%(record)s is finalized, so its field "%(field)s" cannot change.</field>
        </record>
        <record model="ir.message" id="msg_harddisk_incomplete">
            <field name="text">%(disk)s cannot be finalized yet. It lacks: %(missing)s. The command "society disk finalize" reads the checksums from the disk.</field>
        </record>
        <record model="ir.message" id="msg_harddisk_unlike_twin">
            <field name="text">%(disk)s must hold the same filesystem labels as %(twin)s: %(labels)s.</field>
        </record>
        <record model="ir.message" id="msg_partition_unique">
            <field name="text">The harddisk already has a filesystem with this partition number.</field>
        </record>
        <record model="ir.message" id="msg_lacks_checksum">
            <field name="text">%(layer)s checksum</field>
        </record>
        <record model="ir.message" id="msg_lacks_closed_label">
            <field name="text">the closing of label %(label)s</field>
        </record>
        <record model="ir.message" id="msg_lacks_on_partition">
            <field name="text">on partition %(number)s: %(lacks)s</field>
        </record>
        <record model="ir.message" id="msg_test_unique">
            <field name="text">This test is already recorded.</field>
        </record>
        <record model="ir.message" id="msg_test_fixed">
            <field name="text">A test cannot be changed or deleted. Test the disk again.</field>
        </record>
        <record model="ir.message" id="msg_test_too_early">
            <field name="text">%(disk)s has no checksums to test against. Finalize it first.</field>
        </record>
        <record model="ir.message" id="msg_test_failed">
            <field name="text">%(disk)s failed its test: %(state)s</field>
        </record>
        <record model="ir.message" id="msg_test_other_reference">
            <field name="text">The checksums in the disk's metadata are not those in the database. Test it again with the server.</field>
        </record>
        <record model="ir.message" id="msg_tests_due">
            <field name="text">Harddisks due for their test in %(storehouse)s: %(number)s</field>
        </record>
        <record model="ir.message" id="msg_sticker_version">
            <field name="text">Version %(version)s</field>
        </record>
        <record model="ir.message" id="msg_sticker_font">
            <field name="text">The font DejaVu Sans is missing on the server. Install fonts-dejavu-core.</field>
        </record>
        <record model="ir.message" id="msg_storehouse_code_taken">
            <field name="text">The code "%(code)s" names the storehouse %(other)s. Choose another, or remove it from the former codes there once no target file bears it.</field>
        </record>
        <record model="ir.message" id="msg_admin_lacks_group">
            <field name="text">To open this, you need the group Storehouse Staff. Its members have been told too.</field>
        </record>
        <record model="ir.message" id="msg_report_refused">
            <field name="text">A test of %(disk)s could not be recorded</field>
        </record>
        <record model="ir.message" id="msg_sticker_unfinished">
            <field name="text">FILL UNFINISHED</field>
        </record>
    </data>
</tryton>
