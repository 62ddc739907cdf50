<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="fingerprint_view_list">
            <field name="model">repertoire.fingerprint</field>
            <field name="type">tree</field>
            <field name="name">fingerprint_list</field>
        </record>
        <record model="ir.model.access" id="access_fingerprint">
            <field name="model">repertoire.fingerprint</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_fingerprint_repertoire_admin">
            <field name="model">repertoire.fingerprint</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.ui.view" id="fingerprint_match_view_list">
            <field name="model">repertoire.fingerprint.match</field>
            <field name="type">tree</field>
            <field name="name">fingerprint_match_list</field>
        </record>
        <record model="ir.ui.view" id="fingerprint_match_view_form">
            <field name="model">repertoire.fingerprint.match</field>
            <field name="type">form</field>
            <field name="name">fingerprint_match_form</field>
        </record>
        <record model="ir.action.act_window" id="act_fingerprint_match">
            <field name="name">Matches</field>
            <field name="res_model">repertoire.fingerprint.match</field>
        </record>
        <menuitem parent="menu_ingest" action="act_fingerprint_match" sequence="50" id="menu_fingerprint_match"/>
        <record model="ir.model.access" id="access_fingerprint_match">
            <field name="model">repertoire.fingerprint.match</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_fingerprint_match_repertoire_admin">
            <field name="model">repertoire.fingerprint.match</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.ui.view" id="fingerprint_log_view_list">
            <field name="model">repertoire.fingerprint.log</field>
            <field name="type">tree</field>
            <field name="name">fingerprint_log_list</field>
        </record>
        <record model="ir.ui.view" id="fingerprint_log_view_form">
            <field name="model">repertoire.fingerprint.log</field>
            <field name="type">form</field>
            <field name="name">fingerprint_log_form</field>
        </record>
        <record model="ir.action.act_window" id="act_fingerprint_log">
            <field name="name">Fingerprint Log</field>
            <field name="res_model">repertoire.fingerprint.log</field>
        </record>
        <menuitem parent="menu_ingest" action="act_fingerprint_log" sequence="60" id="menu_fingerprint_log"/>
        <record model="ir.model.access" id="access_fingerprint_log">
            <field name="model">repertoire.fingerprint.log</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_fingerprint_log_repertoire_admin">
            <field name="model">repertoire.fingerprint.log</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
    </data>
</tryton>
