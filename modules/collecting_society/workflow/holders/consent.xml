<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="consent_view_list">
            <field name="model">repertoire.consent</field>
            <field name="type">tree</field>
            <field name="name">consent_list</field>
        </record>
        <record model="ir.ui.view" id="consent_view_form">
            <field name="model">repertoire.consent</field>
            <field name="type">form</field>
            <field name="name">consent_form</field>
        </record>
        <record model="ir.action.act_window" id="act_consent">
            <field name="name">Consents</field>
            <field name="res_model">repertoire.consent</field>
        </record>
        <record model="ir.action.act_window.domain" id="act_consent_domain_open">
            <field name="name">Open</field>
            <field name="sequence" eval="10"/>
            <field name="domain" eval="[('state', 'in', ['asked', 'refused'])]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_consent"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_consent_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="20"/>
            <field name="act_window" ref="act_consent"/>
        </record>
        <menuitem parent="menu_mediation" action="act_consent" sequence="15" icon="tryton-list" id="menu_consent"/>
        <record model="ir.action.act_window" id="act_consent_of_creation">
            <field name="name">Consents</field>
            <field name="res_model">repertoire.consent</field>
            <field name="domain" eval="['OR', ('creation', 'in', Eval('active_ids', [])), ('original', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_consent_of_creation_keyword">
            <field name="model">repertoire.creation,-1</field>
            <field name="keyword">form_relate</field>
            <field name="action" ref="act_consent_of_creation"/>
        </record>
        <record model="ir.model.access" id="access_consent">
            <field name="model">repertoire.consent</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_consent_repertoire_admin">
            <field name="model">repertoire.consent</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_consent_dispute_assignee">
            <field name="model">repertoire.consent</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.button" id="consent_give_button">
            <field name="model">repertoire.consent</field>
            <field name="name">give</field>
            <field name="string">Agree for the Holder</field>
        </record>
        <record model="ir.model.button-res.group" id="consent_give_button_group_repertoire_admin">
            <field name="button" ref="consent_give_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button-res.group" id="consent_give_button_group_dispute_assignee">
            <field name="button" ref="consent_give_button"/>
            <field name="group" ref="group_dispute_assignee"/>
        </record>

        <record model="ir.ui.view" id="creation_view_form_conflict">
            <field name="model">repertoire.creation</field>
            <field name="inherit" ref="creation_view_form"/>
            <field name="name">creation_form_conflict</field>
        </record>
        <record model="ir.ui.view" id="creation_view_list_conflict">
            <field name="model">repertoire.creation</field>
            <field name="type">tree</field>
            <field name="priority" eval="30"/>
            <field name="name">creation_list_conflict</field>
        </record>
        <record model="ir.action.act_window" id="act_conflict">
            <field name="name">Conflicts</field>
            <field name="res_model">repertoire.creation</field>
            <field name="domain" eval="[('conflict', '!=', None)]" pyson="1"/>
        </record>
        <record model="ir.action.act_window.view" id="act_conflict_view_list">
            <field name="sequence" eval="10"/>
            <field name="view" ref="creation_view_list_conflict"/>
            <field name="act_window" ref="act_conflict"/>
        </record>
        <record model="ir.action.act_window.view" id="act_conflict_view_form">
            <field name="sequence" eval="20"/>
            <field name="view" ref="creation_view_form"/>
            <field name="act_window" ref="act_conflict"/>
        </record>
        <menuitem parent="menu_mediation" action="act_conflict" sequence="14" icon="tryton-list" id="menu_conflict"/>
        <record model="ir.model.button" id="creation_clear_clash_button">
            <field name="model">repertoire.creation</field>
            <field name="name">clear_clash</field>
            <field name="string">Clear the Clash</field>
            <field name="confirm">Both creations will be paid, though they have one identifier.</field>
        </record>
        <record model="ir.model.button-res.group" id="creation_clear_clash_button_group_repertoire_admin">
            <field name="button" ref="creation_clear_clash_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
    </data>
</tryton>
