<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_upload_name_invalid">
            <field name="text">Give the file a name of 1 to %(limit)s characters, in Content-Disposition, the multipart files[] or the tus metadata "filename".</field>
        </record>
        <record model="ir.message" id="msg_upload_max_file_size">
            <field name="text">The file is larger than %(limit)s bytes. Compress it as FLAC, or upload it in parts.</field>
        </record>
        <record model="ir.message" id="msg_upload_max_open_uploads">
            <field name="text">You have %(limit)s unfinished uploads. Finish some of them first, or wait until they expire.</field>
        </record>
        <record model="ir.message" id="msg_upload_max_open_bytes">
            <field name="text">Your unfinished uploads would pass %(limit)s bytes. Finish some of them first, or wait until they expire.</field>
        </record>
        <record model="ir.message" id="msg_upload_gap">
            <field name="text">%(offset)s bytes of this file have arrived. Go on from there.</field>
        </record>
        <record model="ir.message" id="msg_upload_too_long">
            <field name="text">These bytes lie past the end of the file, which was announced with %(size)s bytes.</field>
        </record>
        <record model="ir.message" id="msg_upload_restricted">
            <field name="text">Many parts of your uploads equal other people's files, so you cannot start a new upload until %(until)s. If those recordings are yours, open a dispute.</field>
        </record>
        <record model="ir.message" id="msg_whitelist_checksum_unique">
            <field name="text">This checksum is already on the whitelist.</field>
        </record>
        <record model="ir.message" id="msg_whitelist_checksum_invalid">
            <field name="text">A SHA-256 checksum has 64 hexadecimal digits. Copy it from the checksums of a content.</field>
        </record>
    </data>
</tryton>
