<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="mandate_view_list">
            <field name="model">repertoire.mandate</field>
            <field name="type">tree</field>
            <field name="name">mandate_list</field>
        </record>
        <record model="ir.ui.view" id="mandate_view_form">
            <field name="model">repertoire.mandate</field>
            <field name="type">form</field>
            <field name="name">mandate_form</field>
        </record>
        <record model="ir.action.act_window" id="act_mandate">
            <field name="name">Mandates</field>
            <field name="res_model">repertoire.mandate</field>
        </record>
        <record model="ir.action.act_window.domain" id="act_mandate_domain_requested">
            <field name="name">Requested</field>
            <field name="sequence" eval="10"/>
            <field name="domain" eval="[('state', '=', 'requested')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_mandate"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_mandate_domain_in_force">
            <field name="name">In Force</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('state', '=', 'in_force')]" pyson="1"/>
            <field name="act_window" ref="act_mandate"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_mandate_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="30"/>
            <field name="act_window" ref="act_mandate"/>
        </record>
        <menuitem parent="menu_repertoire" action="act_mandate" sequence="42" icon="tryton-list" id="menu_mandate"/>
        <record model="ir.action.act_window" id="act_mandate_of_artist">
            <field name="name">Mandates</field>
            <field name="res_model">repertoire.mandate</field>
            <field name="domain" eval="[('holder', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_mandate_of_artist_keyword">
            <field name="model">repertoire.artist,-1</field>
            <field name="keyword">form_relate</field>
            <field name="action" ref="act_mandate_of_artist"/>
        </record>
        <record model="ir.model.access" id="access_mandate">
            <field name="model">repertoire.mandate</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_mandate_repertoire_admin">
            <field name="model">repertoire.mandate</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_mandate_dispute_assignee">
            <field name="model">repertoire.mandate</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.button" id="mandate_confirm_button">
            <field name="model">repertoire.mandate</field>
            <field name="name">confirm</field>
            <field name="string">Admit</field>
        </record>
        <record model="ir.model.button-res.group" id="mandate_confirm_button_group_repertoire_admin">
            <field name="button" ref="mandate_confirm_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="mandate_decline_button">
            <field name="model">repertoire.mandate</field>
            <field name="name">decline</field>
            <field name="string">Decline</field>
        </record>
        <record model="ir.model.button-res.group" id="mandate_decline_button_group_repertoire_admin">
            <field name="button" ref="mandate_decline_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>

        <record model="ir.ui.view" id="agreement_view_list">
            <field name="model">repertoire.agreement</field>
            <field name="type">tree</field>
            <field name="name">agreement_list</field>
        </record>
        <record model="ir.ui.view" id="agreement_view_form">
            <field name="model">repertoire.agreement</field>
            <field name="type">form</field>
            <field name="name">agreement_form</field>
        </record>
        <record model="ir.action.act_window" id="act_agreement">
            <field name="name">Publishing Agreements</field>
            <field name="res_model">repertoire.agreement</field>
        </record>
        <record model="ir.action.act_window.domain" id="act_agreement_domain_requested">
            <field name="name">Requested</field>
            <field name="sequence" eval="10"/>
            <field name="domain" eval="[('state', '=', 'requested')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_agreement"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_agreement_domain_in_force">
            <field name="name">In Force</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('state', '=', 'in_force')]" pyson="1"/>
            <field name="act_window" ref="act_agreement"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_agreement_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="30"/>
            <field name="act_window" ref="act_agreement"/>
        </record>
        <menuitem parent="menu_repertoire" action="act_agreement" sequence="44" icon="tryton-list" id="menu_agreement"/>
        <record model="ir.action.act_window" id="act_agreement_of_artist">
            <field name="name">Publishing Agreements</field>
            <field name="res_model">repertoire.agreement</field>
            <field name="domain" eval="['OR', ('writer', 'in', Eval('active_ids', [])), ('publisher', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_agreement_of_artist_keyword">
            <field name="model">repertoire.artist,-1</field>
            <field name="keyword">form_relate</field>
            <field name="action" ref="act_agreement_of_artist"/>
        </record>
        <record model="ir.model.access" id="access_agreement">
            <field name="model">repertoire.agreement</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_agreement_repertoire_admin">
            <field name="model">repertoire.agreement</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_agreement_dispute_assignee">
            <field name="model">repertoire.agreement</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_agreement_work">
            <field name="model">repertoire.agreement-repertoire.creation</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_agreement_work_repertoire_admin">
            <field name="model">repertoire.agreement-repertoire.creation</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_agreement_work_dispute_assignee">
            <field name="model">repertoire.agreement-repertoire.creation</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.button" id="agreement_confirm_button">
            <field name="model">repertoire.agreement</field>
            <field name="name">confirm</field>
            <field name="string">Confirm</field>
        </record>
        <record model="ir.model.button-res.group" id="agreement_confirm_button_group_repertoire_admin">
            <field name="button" ref="agreement_confirm_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="agreement_decline_button">
            <field name="model">repertoire.agreement</field>
            <field name="name">decline</field>
            <field name="string">Decline</field>
        </record>
        <record model="ir.model.button-res.group" id="agreement_decline_button_group_repertoire_admin">
            <field name="button" ref="agreement_decline_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="agreement_contest_button">
            <field name="model">repertoire.agreement</field>
            <field name="name">contest</field>
            <field name="string">Open Dispute</field>
        </record>
        <record model="ir.model.button-res.group" id="agreement_contest_button_group_repertoire_admin">
            <field name="button" ref="agreement_contest_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>

        <record model="ir.ui.view" id="succession_view_list">
            <field name="model">repertoire.succession</field>
            <field name="type">tree</field>
            <field name="name">succession_list</field>
        </record>
        <record model="ir.ui.view" id="succession_view_form">
            <field name="model">repertoire.succession</field>
            <field name="type">form</field>
            <field name="name">succession_form</field>
        </record>
        <record model="ir.ui.view" id="succession_heir_view_list">
            <field name="model">repertoire.succession.heir</field>
            <field name="type">tree</field>
            <field name="name">succession_heir_list</field>
        </record>
        <record model="ir.ui.view" id="succession_heir_view_form">
            <field name="model">repertoire.succession.heir</field>
            <field name="type">form</field>
            <field name="name">succession_heir_form</field>
        </record>
        <record model="ir.action.act_window" id="act_succession">
            <field name="name">Successions</field>
            <field name="res_model">repertoire.succession</field>
        </record>
        <record model="ir.action.act_window.domain" id="act_succession_domain_requested">
            <field name="name">Requested</field>
            <field name="sequence" eval="10"/>
            <field name="domain" eval="[('state', '=', 'requested')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_succession"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_succession_domain_in_force">
            <field name="name">In Force</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('state', '=', 'in_force')]" pyson="1"/>
            <field name="act_window" ref="act_succession"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_succession_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="30"/>
            <field name="act_window" ref="act_succession"/>
        </record>
        <menuitem parent="menu_repertoire" action="act_succession" sequence="46" icon="tryton-list" id="menu_succession"/>
        <record model="ir.action.act_window" id="act_succession_of_artist">
            <field name="name">Successions</field>
            <field name="res_model">repertoire.succession</field>
            <field name="domain" eval="['OR', ('holder', 'in', Eval('active_ids', [])), ('heirs.artist', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_succession_of_artist_keyword">
            <field name="model">repertoire.artist,-1</field>
            <field name="keyword">form_relate</field>
            <field name="action" ref="act_succession_of_artist"/>
        </record>
        <record model="ir.model.access" id="access_succession">
            <field name="model">repertoire.succession</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_succession_repertoire_admin">
            <field name="model">repertoire.succession</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_succession_dispute_assignee">
            <field name="model">repertoire.succession</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_succession_heir">
            <field name="model">repertoire.succession.heir</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_succession_heir_repertoire_admin">
            <field name="model">repertoire.succession.heir</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_succession_heir_dispute_assignee">
            <field name="model">repertoire.succession.heir</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.button" id="succession_confirm_button">
            <field name="model">repertoire.succession</field>
            <field name="name">confirm</field>
            <field name="string">Confirm</field>
            <field name="confirm">All shares of the holder pass to the heirs. Only a dispute undoes that.</field>
        </record>
        <record model="ir.model.button-res.group" id="succession_confirm_button_group_repertoire_admin">
            <field name="button" ref="succession_confirm_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="succession_decline_button">
            <field name="model">repertoire.succession</field>
            <field name="name">decline</field>
            <field name="string">Decline</field>
        </record>
        <record model="ir.model.button-res.group" id="succession_decline_button_group_repertoire_admin">
            <field name="button" ref="succession_decline_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="succession_contest_button">
            <field name="model">repertoire.succession</field>
            <field name="name">contest</field>
            <field name="string">Open Dispute</field>
        </record>
        <record model="ir.model.button-res.group" id="succession_contest_button_group_repertoire_admin">
            <field name="button" ref="succession_contest_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>

        <record model="ir.ui.view" id="declaration_contest_start_view_form">
            <field name="model">repertoire.declaration.contest.start</field>
            <field name="type">form</field>
            <field name="name">declaration_contest_start_form</field>
        </record>
        <record model="ir.action.wizard" id="wizard_declaration_contest">
            <field name="name">Open Dispute</field>
            <field name="wiz_name">repertoire.declaration.contest</field>
        </record>
        <record model="ir.action-res.group" id="wizard_declaration_contest_group_repertoire_admin">
            <field name="action" ref="wizard_declaration_contest"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
    </data>
</tryton>
