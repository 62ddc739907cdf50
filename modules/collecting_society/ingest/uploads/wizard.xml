<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="upload_start_view_form">
            <field name="model">repertoire.upload.start</field>
            <field name="type">form</field>
            <field name="name">upload_start_form</field>
        </record>
        <record model="ir.action.wizard" id="wizard_upload">
            <field name="name">Upload for a Web User</field>
            <field name="wiz_name">repertoire.upload.for</field>
        </record>
        <record model="ir.action-res.group" id="wizard_upload_group_repertoire_admin">
            <field name="action" ref="wizard_upload"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <menuitem parent="menu_ingest" action="wizard_upload" sequence="15" id="menu_upload_for"/>
        <record model="ir.action.act_window" id="act_content_uploaded">
            <field name="name">Contents</field>
            <field name="res_model">archiving.content</field>
        </record>
        <record model="ir.action.act_window.view" id="act_content_uploaded_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="archiving.content_view_form"/>
            <field name="act_window" ref="act_content_uploaded"/>
        </record>
        <record model="ir.message" id="msg_upload_unconfirmed">
            <field name="text">Ask the web user whether the content is theirs, and tick the box if so.</field>
        </record>
    </data>
</tryton>
