<?xml version="1.0"?>
<tryton>
    <data>
        <record model="res.group" id="group_dump_clients">
            <field name="name">Dump Clients</field>
        </record>

        <record model="ir.ui.icon" id="verification_icon">
            <field name="name">society-verification</field>
            <field name="path">icons/society-verification.svg</field>
        </record>
        <menuitem name="Verification" parent="menu_ingest" sequence="65" icon="society-verification" id="menu_verification"/>

        <record model="ir.ui.view" id="dump_view_list">
            <field name="model">repertoire.dump</field>
            <field name="type">tree</field>
            <field name="name">dump_list</field>
        </record>
        <record model="ir.ui.view" id="dump_view_form">
            <field name="model">repertoire.dump</field>
            <field name="type">form</field>
            <field name="name">dump_form</field>
        </record>

        <record model="ir.action.act_window" id="act_dump">
            <field name="name">Dumps</field>
            <field name="res_model">repertoire.dump</field>
        </record>
        <record model="ir.action.act_window.domain" id="act_dump_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="10"/>
            <field name="act_window" ref="act_dump"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_dump_domain_waiting">
            <field name="name">Waiting</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('state', 'in', ['new', 'reset', 'stalled'])]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_dump"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_dump_domain_used">
            <field name="name">Used</field>
            <field name="sequence" eval="30"/>
            <field name="domain" eval="[('state', 'in', ['used'])]" pyson="1"/>
            <field name="act_window" ref="act_dump"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_dump_domain_unused">
            <field name="name">Not Used</field>
            <field name="sequence" eval="40"/>
            <field name="domain" eval="[('state', 'in', ['candidate', 'unseen', 'deprecated'])]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_dump"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_dump_domain_unknown">
            <field name="name">Unknown File</field>
            <field name="sequence" eval="50"/>
            <field name="domain" eval="[('state', 'in', ['unknown'])]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_dump"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_dump_domain_faulty">
            <field name="name">Faulty</field>
            <field name="sequence" eval="60"/>
            <field name="domain" eval="[('state', 'in', ['incoherent', 'codec', 'exception', 'failed', 'failed_format', 'failed_db'])]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_dump"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_dump_domain_smitten">
            <field name="name">Smitten</field>
            <field name="sequence" eval="70"/>
            <field name="domain" eval="[('state', 'in', ['smitten', 'forgotten'])]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_dump"/>
        </record>
        <menuitem parent="menu_verification" action="act_dump" sequence="20" icon="tryton-list" id="menu_dump"/>

        <record model="ir.action.act_window" id="act_dump_of_client">
            <field name="name">Dumps</field>
            <field name="res_model">repertoire.dump</field>
            <field name="domain" eval="[('client', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_dump_of_client_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">repertoire.client,-1</field>
            <field name="action" ref="act_dump_of_client"/>
        </record>

        <record model="ir.model.access" id="access_dump">
            <field name="model">repertoire.dump</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_dump_repertoire_admin">
            <field name="model">repertoire.dump</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="True"/>
        </record>

        <record model="ir.model.access" id="access_dump_sender">
            <field name="model">repertoire.dump-res.user</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_dump_sender_repertoire_admin">
            <field name="model">repertoire.dump-res.user</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.model.button" id="dump_reset_button">
            <field name="model">repertoire.dump</field>
            <field name="name">reset</field>
            <field name="string">Reset</field>
            <field name="help">Have it checked again</field>
        </record>
        <record model="ir.model.button-res.group" id="dump_reset_button_group_repertoire_admin">
            <field name="button" ref="dump_reset_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="dump_smite_button">
            <field name="model">repertoire.dump</field>
            <field name="name">smite</field>
            <field name="string">Smite</field>
            <field name="help">Mark it as wrong, so that it is never used</field>
        </record>
        <record model="ir.model.button-res.group" id="dump_smite_button_group_repertoire_admin">
            <field name="button" ref="dump_smite_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="dump_forget_button">
            <field name="model">repertoire.dump</field>
            <field name="name">forget</field>
            <field name="string">Forget</field>
            <field name="help">Nobody is going to mend what was wrong with it</field>
        </record>
        <record model="ir.model.button-res.group" id="dump_forget_button_group_repertoire_admin">
            <field name="button" ref="dump_forget_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>

        <record model="ir.ui.view" id="dump_statistics_view_list">
            <field name="model">repertoire.dump.statistics</field>
            <field name="type">tree</field>
            <field name="name">dump_statistics_list</field>
        </record>
        <record model="ir.action.act_window" id="act_dump_statistics">
            <field name="name">Dump Statistics</field>
            <field name="res_model">repertoire.dump.statistics</field>
        </record>
        <menuitem parent="menu_verification" action="act_dump_statistics" sequence="40" icon="tryton-list" id="menu_dump_statistics"/>
        <record model="ir.model.access" id="access_dump_statistics">
            <field name="model">repertoire.dump.statistics</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_dump_statistics_repertoire_admin">
            <field name="model">repertoire.dump.statistics</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.ui.view" id="content_view_form_dumps">
            <field name="model">archiving.content</field>
            <field name="inherit" ref="archiving.content_view_form"/>
            <field name="name">content_form_dumps</field>
        </record>
        <record model="ir.model.button" id="content_unlock_button">
            <field name="model">archiving.content</field>
            <field name="name">unlock</field>
            <field name="string">Unlock</field>
            <field name="help">Reset its used dump, and give the others a turn</field>
        </record>
        <record model="ir.model.button-res.group" id="content_unlock_button_group_repertoire_admin">
            <field name="button" ref="content_unlock_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>

        <record model="ir.ui.view" id="content_view_list_unverified">
            <field name="model">archiving.content</field>
            <field name="type">tree</field>
            <field name="priority" eval="30"/>
            <field name="name">content_list_unverified</field>
        </record>
        <record model="ir.action.act_window" id="act_content_unverified">
            <field name="name">Unverified Contents</field>
            <field name="res_model">archiving.content</field>
            <field name="domain" eval="[('verified', '=', False), ('processing_state', '=', 'archived'), ('length', '!=', None)]" pyson="1"/>
        </record>
        <record model="ir.action.act_window.view" id="act_content_unverified_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="content_view_list_unverified"/>
            <field name="act_window" ref="act_content_unverified"/>
        </record>
        <record model="ir.action.act_window.view" id="act_content_unverified_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="archiving.content_view_form"/>
            <field name="act_window" ref="act_content_unverified"/>
        </record>
        <menuitem parent="menu_verification" action="act_content_unverified" sequence="30" id="menu_content_unverified"/>
    </data>
    <data noupdate="1">
        <record model="ir.cron" id="cron_serve_dumps">
            <field name="method">repertoire.dump|serve</field>
            <field name="interval_number" eval="5"/>
            <field name="interval_type">minutes</field>
        </record>
    </data>
</tryton>
