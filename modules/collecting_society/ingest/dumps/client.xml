<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="client_view_list">
            <field name="model">repertoire.client</field>
            <field name="type">tree</field>
            <field name="name">client_list</field>
        </record>
        <record model="ir.ui.view" id="client_view_form">
            <field name="model">repertoire.client</field>
            <field name="type">form</field>
            <field name="name">client_form</field>
        </record>

        <record model="ir.action.act_window" id="act_client">
            <field name="name">Clients</field>
            <field name="res_model">repertoire.client</field>
        </record>
        <menuitem parent="menu_ingest" action="act_client" sequence="95" icon="tryton-list" id="menu_client"/>

        <record model="ir.model.access" id="access_client">
            <field name="model">repertoire.client</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_client_repertoire_admin">
            <field name="model">repertoire.client</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.message" id="msg_client_unique">
            <field name="text">This version of the client is already listed.</field>
        </record>
        <record model="ir.message" id="msg_client_fixed">
            <field name="text">The name and version of “%(client)s” cannot change. Add another client.</field>
        </record>
        <record model="ir.message" id="msg_client_banned">
            <field name="text">“%(client)s” is banned here. Use another version. %(reason)s</field>
        </record>
        <record model="ir.message" id="msg_client_name_invalid">
            <field name="text">Give the client a name of up to 64 letters, digits, spaces and . _ + -, such as “tagger”.</field>
        </record>
        <record model="ir.message" id="msg_client_version_invalid">
            <field name="text">Give the client a version of up to 32 letters, digits and . _ + ~ -, such as “1.4.2”.</field>
        </record>
    </data>
</tryton>
