<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="registration_view_form">
            <field name="model">exchange.registration</field>
            <field name="type">form</field>
            <field name="name">registration_form</field>
        </record>
        <record model="ir.ui.view" id="registration_view_list">
            <field name="model">exchange.registration</field>
            <field name="type">tree</field>
            <field name="name">registration_list</field>
        </record>
        <record model="ir.action.act_window" id="act_registration">
            <field name="name">Registrations Abroad</field>
            <field name="res_model">exchange.registration</field>
        </record>
        <record model="ir.action.act_window.view" id="act_registration_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="registration_view_list"/>
            <field name="act_window" ref="act_registration"/>
        </record>
        <record model="ir.action.act_window.view" id="act_registration_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="registration_view_form"/>
            <field name="act_window" ref="act_registration"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_registration_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="10"/>
            <field name="act_window" ref="act_registration"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_registration_domain_unanswered">
            <field name="name">Unanswered</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('status', 'in', ['NWR', 'REV', 'RA'])]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_registration"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_registration_domain_withheld">
            <field name="name">Withheld</field>
            <field name="sequence" eval="30"/>
            <field name="domain" eval="[('is_withheld', '=', True)]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_registration"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_registration_domain_refused">
            <field name="name">Refused</field>
            <field name="sequence" eval="40"/>
            <field name="domain" eval="[('status', 'in', ['CO', 'RC', 'RJ'])]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_registration"/>
        </record>
        <record model="ir.action.act_window" id="act_registration_of_creation">
            <field name="name">Registrations Abroad</field>
            <field name="res_model">exchange.registration</field>
            <field name="domain" eval="[('creation', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_registration_of_creation_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">repertoire.creation,-1</field>
            <field name="action" ref="act_registration_of_creation"/>
        </record>
        <menuitem parent="menu_exchange" action="act_registration" sequence="30" icon="tryton-list" id="menu_registration"/>
        <record model="ir.model.access" id="access_registration">
            <field name="model">exchange.registration</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_registration_repertoire_admin">
            <field name="model">exchange.registration</field>
            <field name="group" ref="collecting_society.group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.button" id="registration_send_again_button">
            <field name="model">exchange.registration</field>
            <field name="name">send_again</field>
            <field name="string">Send Again</field>
            <field name="help">Put it into the next file, although it has not changed.</field>
        </record>
        <record model="ir.model.button-res.group" id="registration_send_again_button_group_repertoire_admin">
            <field name="button" ref="registration_send_again_button"/>
            <field name="group" ref="collecting_society.group_repertoire_admin"/>
        </record>
        <record model="ir.ui.view" id="send_start_view_form">
            <field name="model">exchange.send.start</field>
            <field name="type">form</field>
            <field name="name">send_start_form</field>
        </record>
        <record model="ir.ui.view" id="send_result_view_form">
            <field name="model">exchange.send.result</field>
            <field name="type">form</field>
            <field name="name">send_result_form</field>
        </record>
        <record model="ir.action.wizard" id="wizard_send">
            <field name="name">Send Works to a Society</field>
            <field name="wiz_name">exchange.send</field>
        </record>
        <record model="ir.action-res.group" id="wizard_send_group_repertoire_admin">
            <field name="action" ref="wizard_send"/>
            <field name="group" ref="collecting_society.group_repertoire_admin"/>
        </record>
        <menuitem parent="menu_exchange" action="wizard_send" sequence="50" icon="tryton-export" id="menu_send"/>
        <record model="ir.ui.view" id="read_start_view_form">
            <field name="model">exchange.read.start</field>
            <field name="type">form</field>
            <field name="name">read_start_form</field>
        </record>
        <record model="ir.action.wizard" id="wizard_read">
            <field name="name">Read an Acknowledgement</field>
            <field name="wiz_name">exchange.read</field>
        </record>
        <record model="ir.action-res.group" id="wizard_read_group_repertoire_admin">
            <field name="action" ref="wizard_read"/>
            <field name="group" ref="collecting_society.group_repertoire_admin"/>
        </record>
        <menuitem parent="menu_exchange" action="wizard_read" sequence="60" icon="tryton-import" id="menu_read"/>
    </data>
</tryton>
