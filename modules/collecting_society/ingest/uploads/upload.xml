<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="upload_view_list">
            <field name="model">repertoire.upload</field>
            <field name="type">tree</field>
            <field name="name">upload_list</field>
        </record>
        <record model="ir.action.act_window" id="act_upload">
            <field name="name">Unfinished Uploads</field>
            <field name="res_model">repertoire.upload</field>
            <field name="domain" eval="[('content', '=', None)]" pyson="1"/>
        </record>
        <menuitem parent="menu_ingest" action="act_upload" sequence="80" icon="tryton-list" id="menu_upload"/>
        <record model="ir.model.access" id="access_upload">
            <field name="model">repertoire.upload</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_upload_repertoire_admin">
            <field name="model">repertoire.upload</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.ui.view" id="upload_violation_view_list">
            <field name="model">repertoire.upload.violation</field>
            <field name="type">tree</field>
            <field name="name">upload_violation_list</field>
        </record>
        <record model="ir.ui.view" id="upload_violation_view_form">
            <field name="model">repertoire.upload.violation</field>
            <field name="type">form</field>
            <field name="name">upload_violation_form</field>
        </record>
        <record model="ir.action.act_window" id="act_upload_violation">
            <field name="name">Upload Violations</field>
            <field name="res_model">repertoire.upload.violation</field>
        </record>
        <menuitem parent="menu_ingest" action="act_upload_violation" sequence="85" icon="tryton-list" id="menu_upload_violation"/>
        <record model="ir.model.access" id="access_upload_violation">
            <field name="model">repertoire.upload.violation</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_upload_violation_repertoire_admin">
            <field name="model">repertoire.upload.violation</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.ui.view" id="upload_whitelist_view_list">
            <field name="model">repertoire.upload.whitelist</field>
            <field name="type">tree</field>
            <field name="name">upload_whitelist_list</field>
        </record>
        <record model="ir.ui.view" id="upload_whitelist_view_form">
            <field name="model">repertoire.upload.whitelist</field>
            <field name="type">form</field>
            <field name="name">upload_whitelist_form</field>
        </record>
        <record model="ir.action.act_window" id="act_upload_whitelist">
            <field name="name">Chunk Whitelist</field>
            <field name="res_model">repertoire.upload.whitelist</field>
        </record>
        <menuitem parent="menu_ingest" action="act_upload_whitelist" sequence="90" icon="tryton-list" id="menu_upload_whitelist"/>
        <record model="ir.model.access" id="access_upload_whitelist">
            <field name="model">repertoire.upload.whitelist</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_upload_whitelist_repertoire_admin">
            <field name="model">repertoire.upload.whitelist</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>

        <record model="repertoire.upload.whitelist" id="whitelist_silence_pcm">
            <field name="name">Silence, PCM and floating point</field>
            <field name="checksum">30e14955ebf1352266dc2ff8067e68104607e750abb9d3b36582b8af909fcb58</field>
        </record>
        <record model="repertoire.upload.whitelist" id="whitelist_silence_pcm8">
            <field name="name">Silence, unsigned 8-bit PCM</field>
            <field name="checksum">36ff34972077a9e824cce89d6a7056a0923719b8ae884a5ed7f0ba299303534e</field>
        </record>
        <record model="repertoire.upload.whitelist" id="whitelist_silence_mulaw">
            <field name="name">Silence, µ-law</field>
            <field name="checksum">f5fb04aa5b882706b9309e885f19477261336ef76a150c3b4d3489dfac3953ec</field>
        </record>
        <record model="repertoire.upload.whitelist" id="whitelist_silence_alaw">
            <field name="name">Silence, A-law</field>
            <field name="checksum">fca229331d7bcc2e739b3c8c48a97691a4dc7a30e9dd8fb87db62872240f2788</field>
        </record>
    </data>
</tryton>
