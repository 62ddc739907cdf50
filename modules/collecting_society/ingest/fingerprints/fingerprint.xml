<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="fingerprint_view_list">
            <field name="model">repertoire.fingerprint</field>
            <field name="type">tree</field>
            <field name="name">fingerprint_list</field>
        </record>
        <record model="ir.ui.view" id="fingerprint_view_form">
            <field name="model">repertoire.fingerprint</field>
            <field name="type">form</field>
            <field name="name">fingerprint_form</field>
        </record>
        <record model="ir.action.act_window" id="act_fingerprint">
            <field name="name">Fingerprints</field>
            <field name="res_model">repertoire.fingerprint</field>
        </record>
        <menuitem parent="menu_ingest" action="act_fingerprint" sequence="55" icon="tryton-list" id="menu_fingerprint"/>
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
        <menuitem parent="menu_fingerprint" action="act_fingerprint_log" sequence="10" icon="tryton-list" id="menu_fingerprint_log"/>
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

        <record model="ir.ui.view" id="shard_view_list">
            <field name="model">repertoire.fingerprint.shard</field>
            <field name="type">tree</field>
            <field name="name">shard_list</field>
        </record>
        <record model="ir.action.act_window" id="act_shard">
            <field name="name">Shards</field>
            <field name="res_model">repertoire.fingerprint.shard</field>
        </record>
        <menuitem parent="menu_fingerprint" action="act_shard" sequence="20" icon="tryton-list" id="menu_shard"/>
        <record model="ir.model.access" id="access_shard">
            <field name="model">repertoire.fingerprint.shard</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_shard_repertoire_admin">
            <field name="model">repertoire.fingerprint.shard</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.model.access" id="access_fingerprint_deletion">
            <field name="model">repertoire.fingerprint.deletion</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
    </data>
    <data noupdate="1">
        <record model="repertoire.fingerprint.shard" id="shard_main">
            <field name="number" eval="0"/>
        </record>
        <record model="ir.cron" id="cron_remove_fingerprints">
            <field name="method">repertoire.fingerprint.deletion|work_off</field>
            <field name="interval_number" eval="15"/>
            <field name="interval_type">minutes</field>
        </record>
        <record model="ir.cron" id="cron_count_common_keys">
            <field name="method">repertoire.fingerprint|count_common_keys</field>
            <field name="interval_number" eval="1"/>
            <field name="interval_type">days</field>
        </record>
    </data>
</tryton>
