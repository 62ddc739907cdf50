<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="submission_view_form">
            <field name="model">exchange.submission</field>
            <field name="type">form</field>
            <field name="name">submission_form</field>
        </record>
        <record model="ir.ui.view" id="submission_view_list">
            <field name="model">exchange.submission</field>
            <field name="type">tree</field>
            <field name="name">submission_list</field>
        </record>
        <record model="ir.action.act_window" id="act_submission">
            <field name="name">Received Works</field>
            <field name="res_model">exchange.submission</field>
        </record>
        <record model="ir.action.act_window.view" id="act_submission_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="submission_view_list"/>
            <field name="act_window" ref="act_submission"/>
        </record>
        <record model="ir.action.act_window.view" id="act_submission_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="submission_view_form"/>
            <field name="act_window" ref="act_submission"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_submission_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="10"/>
            <field name="act_window" ref="act_submission"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_submission_domain_conflict">
            <field name="name">Conflicts</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('state', '=', 'conflict')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_submission"/>
        </record>
        <menuitem parent="menu_exchange" action="act_submission" sequence="20" icon="tryton-list" id="menu_submission"/>
        <menuitem parent="menu_exchange" action="collecting_society.wizard_deposit_import" sequence="40" icon="tryton-import" id="menu_import"/>
        <record model="ir.model.access" id="access_submission">
            <field name="model">exchange.submission</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_submission_repertoire_admin">
            <field name="model">exchange.submission</field>
            <field name="group" ref="collecting_society.group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_party_number">
            <field name="model">exchange.party_number</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.button" id="submission_dismiss_button">
            <field name="model">exchange.submission</field>
            <field name="name">dismiss</field>
            <field name="string">Dismiss</field>
            <field name="help">The registered shares stand.</field>
        </record>
        <record model="ir.model.button-res.group" id="submission_dismiss_button_group_repertoire_admin">
            <field name="button" ref="submission_dismiss_button"/>
            <field name="group" ref="collecting_society.group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="submission_register_apart_button">
            <field name="model">exchange.submission</field>
            <field name="name">register_apart</field>
            <field name="string">Register Separately</field>
            <field name="help">The sender gets a draft of its own.</field>
            <field name="confirm">Make a draft of this claim for its sender?</field>
        </record>
        <record model="ir.model.button-res.group" id="submission_register_apart_button_group_repertoire_admin">
            <field name="button" ref="submission_register_apart_button"/>
            <field name="group" ref="collecting_society.group_repertoire_admin"/>
        </record>
    </data>
</tryton>
