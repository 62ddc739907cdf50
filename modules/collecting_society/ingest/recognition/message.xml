<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_recognition_host_away">
            <field name="text">%(host)s does not answer for its share of the index. Start its server, and check recognition_hosts and recognition_key on both.</field>
        </record>
        <record model="ir.message" id="msg_recognition_query">
            <field name="text">These are no spectra of version %(version)s. Use the society command of the server's release.</field>
        </record>
    </data>
</tryton>
