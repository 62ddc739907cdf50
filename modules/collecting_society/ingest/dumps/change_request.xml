<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="change_request_view_list">
            <field name="model">repertoire.change_request</field>
            <field name="type">tree</field>
            <field name="name">change_request_list</field>
        </record>
        <record model="ir.ui.view" id="change_request_view_form">
            <field name="model">repertoire.change_request</field>
            <field name="type">form</field>
            <field name="name">change_request_form</field>
        </record>

        <record model="ir.action.act_window" id="act_change_request">
            <field name="name">Change Requests</field>
            <field name="res_model">repertoire.change_request</field>
        </record>
        <record model="ir.action.act_window.domain" id="act_change_request_domain_pending">
            <field name="name">Pending</field>
            <field name="sequence" eval="10"/>
            <field name="domain" eval="[('state', 'in', ['pending'])]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_change_request"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_change_request_domain_waiting">
            <field name="name">Waiting for the Owner</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('state', 'in', ['waiting'])]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_change_request"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_change_request_domain_halted">
            <field name="name">Halted</field>
            <field name="sequence" eval="30"/>
            <field name="domain" eval="[('state', 'in', ['halted'])]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_change_request"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_change_request_domain_granted">
            <field name="name">Granted</field>
            <field name="sequence" eval="40"/>
            <field name="domain" eval="[('state', 'in', ['granted'])]" pyson="1"/>
            <field name="act_window" ref="act_change_request"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_change_request_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="50"/>
            <field name="act_window" ref="act_change_request"/>
        </record>
        <menuitem parent="menu_verification" action="act_change_request" sequence="10" icon="tryton-list" id="menu_change_request"/>

        <record model="ir.action.act_window" id="act_change_request_of_client">
            <field name="name">Change Requests</field>
            <field name="res_model">repertoire.change_request</field>
            <field name="domain" eval="[('client', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_change_request_of_client_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">repertoire.client,-1</field>
            <field name="action" ref="act_change_request_of_client"/>
        </record>
        <record model="ir.action.act_window" id="act_change_request_of_content">
            <field name="name">Change Requests</field>
            <field name="res_model">repertoire.change_request</field>
            <field name="domain" eval="[('content', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_change_request_of_content_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">archiving.content,-1</field>
            <field name="action" ref="act_change_request_of_content"/>
        </record>
        <record model="ir.action.act_window" id="act_change_request_of_creation">
            <field name="name">Change Requests</field>
            <field name="res_model">repertoire.change_request</field>
            <field name="domain" eval="[('creation', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_change_request_of_creation_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">repertoire.creation,-1</field>
            <field name="action" ref="act_change_request_of_creation"/>
        </record>

        <record model="ir.model.access" id="access_change_request">
            <field name="model">repertoire.change_request</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_change_request_repertoire_admin">
            <field name="model">repertoire.change_request</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.model.button" id="change_request_halt_button">
            <field name="model">repertoire.change_request</field>
            <field name="name">halt</field>
            <field name="string">Halt</field>
            <field name="help">Neither the granter nor the owner may apply it</field>
        </record>
        <record model="ir.model.button-res.group" id="change_request_halt_button_group_repertoire_admin">
            <field name="button" ref="change_request_halt_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="change_request_resume_button">
            <field name="model">repertoire.change_request</field>
            <field name="name">resume</field>
            <field name="string">Resume</field>
            <field name="help">The delay starts again</field>
        </record>
        <record model="ir.model.button-res.group" id="change_request_resume_button_group_repertoire_admin">
            <field name="button" ref="change_request_resume_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="change_request_revert_button">
            <field name="model">repertoire.change_request</field>
            <field name="name">revert</field>
            <field name="string">Revert</field>
            <field name="confirm">Put the old value back?</field>
        </record>
        <record model="ir.model.button-res.group" id="change_request_revert_button_group_repertoire_admin">
            <field name="button" ref="change_request_revert_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>

        <record model="ir.ui.view" id="client_view_form_requests">
            <field name="model">repertoire.client</field>
            <field name="inherit" ref="client_view_form"/>
            <field name="name">client_form_requests</field>
        </record>
        <record model="ir.model.button" id="client_halt_requests_button">
            <field name="model">repertoire.client</field>
            <field name="name">halt_requests</field>
            <field name="string">Halt Requests</field>
        </record>
        <record model="ir.model.button-res.group" id="client_halt_requests_button_group_repertoire_admin">
            <field name="button" ref="client_halt_requests_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="client_resume_requests_button">
            <field name="model">repertoire.client</field>
            <field name="name">resume_requests</field>
            <field name="string">Resume Requests</field>
        </record>
        <record model="ir.model.button-res.group" id="client_resume_requests_button_group_repertoire_admin">
            <field name="button" ref="client_resume_requests_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="client_revert_requests_button">
            <field name="model">repertoire.client</field>
            <field name="name">revert_requests</field>
            <field name="string">Revert Requests</field>
            <field name="confirm">Put back the old values of all requests that were granted for this version?</field>
        </record>
        <record model="ir.model.button-res.group" id="client_revert_requests_button_group_repertoire_admin">
            <field name="button" ref="client_revert_requests_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
    </data>
    <data noupdate="1">
        <record model="ir.cron" id="cron_grant_change_requests">
            <field name="method">repertoire.change_request|grant_due</field>
            <field name="interval_number" eval="1"/>
            <field name="interval_type">hours</field>
        </record>
    </data>
</tryton>
