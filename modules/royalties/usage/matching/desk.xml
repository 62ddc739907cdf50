<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="usage_card_view_list">
            <field name="model">royalties.usage.card</field>
            <field name="type">tree</field>
            <field name="name">usage_card_list</field>
            <field name="priority" eval="10"/>
        </record>
        <record model="ir.ui.view" id="usage_card_view_candidates">
            <field name="model">royalties.usage.card</field>
            <field name="type">tree</field>
            <field name="name">usage_card_candidates</field>
            <field name="priority" eval="20"/>
        </record>
        <record model="ir.ui.view" id="usage_card_view_form">
            <field name="model">royalties.usage.card</field>
            <field name="type">form</field>
            <field name="name">usage_card_form</field>
        </record>
        <record model="ir.model.access" id="access_usage_card">
            <field name="model">royalties.usage.card</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_usage_card_licensing">
            <field name="model">royalties.usage.card</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_usage_term">
            <field name="model">royalties.usage.term</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.button" id="usage_card_choose_button">
            <field name="model">royalties.usage.card</field>
            <field name="name">choose</field>
            <field name="string">Choose</field>
        </record>
        <record model="ir.model.button-res.group" id="usage_card_choose_button_licensing">
            <field name="button" ref="usage_card_choose_button"/>
            <field name="group" ref="group_licensing"/>
        </record>

        <record model="ir.ui.view" id="usage_case_view_list">
            <field name="model">royalties.usage.case</field>
            <field name="type">tree</field>
            <field name="name">usage_case_list</field>
        </record>
        <record model="ir.ui.view" id="usage_case_view_form">
            <field name="model">royalties.usage.case</field>
            <field name="type">form</field>
            <field name="name">usage_case_form</field>
        </record>
        <record model="ir.ui.view" id="usage_item_view_matching">
            <field name="model">royalties.usage.item</field>
            <field name="type">tree</field>
            <field name="name">usage_item_matching</field>
            <field name="priority" eval="30"/>
        </record>
        <record model="ir.action.act_window" id="act_usage_case">
            <field name="name">Open Lines</field>
            <field name="res_model">royalties.usage.case</field>
            <field name="order" eval="[('stake', 'DESC'), ('uses', 'DESC'), ('id', 'ASC')]" pyson="1"/>
            <field name="limit" eval="100"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_usage_case_domain_open">
            <field name="name">Open</field>
            <field name="sequence" eval="10"/>
            <field name="domain" eval="[('is_open', '=', True)]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_usage_case"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_usage_case_domain_proposed">
            <field name="name">Proposed</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('is_proposed', '=', True)]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_usage_case"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_usage_case_domain_news">
            <field name="name">New Candidate</field>
            <field name="sequence" eval="30"/>
            <field name="domain" eval="[('has_news', '=', True)]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_usage_case"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_usage_case_domain_matched">
            <field name="name">Matched</field>
            <field name="sequence" eval="40"/>
            <field name="domain" eval="[('state', '=', 'matched')]" pyson="1"/>
            <field name="act_window" ref="act_usage_case"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_usage_case_domain_elsewhere">
            <field name="name">Not Ours</field>
            <field name="sequence" eval="50"/>
            <field name="domain" eval="[('state', '=', 'elsewhere')]" pyson="1"/>
            <field name="act_window" ref="act_usage_case"/>
        </record>
        <menuitem parent="menu_licensing" action="act_usage_case" sequence="40" icon="tryton-list" id="menu_usage_case"/>
        <record model="ir.ui.menu-res.group" id="menu_usage_case_group_licensing">
            <field name="menu" ref="menu_usage_case"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="ir.model.access" id="access_usage_case">
            <field name="model">royalties.usage.case</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_usage_case_licensing">
            <field name="model">royalties.usage.case</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.button" id="usage_case_accept_button">
            <field name="model">royalties.usage.case</field>
            <field name="name">accept</field>
            <field name="string">Accept Proposal</field>
        </record>
        <record model="ir.model.button-res.group" id="usage_case_accept_button_licensing">
            <field name="button" ref="usage_case_accept_button"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="ir.model.button" id="usage_case_look_up_button">
            <field name="model">royalties.usage.case</field>
            <field name="name">look_up</field>
            <field name="string">Match with Another</field>
        </record>
        <record model="ir.model.button-res.group" id="usage_case_look_up_button_licensing">
            <field name="button" ref="usage_case_look_up_button"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="ir.model.button" id="usage_case_mark_elsewhere_button">
            <field name="model">royalties.usage.case</field>
            <field name="name">mark_elsewhere</field>
            <field name="string">Not Ours</field>
        </record>
        <record model="ir.model.button-res.group" id="usage_case_mark_elsewhere_button_licensing">
            <field name="button" ref="usage_case_mark_elsewhere_button"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="ir.model.button" id="usage_case_undo_button">
            <field name="model">royalties.usage.case</field>
            <field name="name">undo</field>
            <field name="string">Undo Decision</field>
        </record>
        <record model="ir.model.button-res.group" id="usage_case_undo_button_licensing">
            <field name="button" ref="usage_case_undo_button"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="ir.model.button" id="usage_item_question_button">
            <field name="model">royalties.usage.item</field>
            <field name="name">question</field>
            <field name="string">Question the Match</field>
            <field name="help">Makes it a proposal, with all equal lines.</field>
        </record>
        <record model="ir.model.button-res.group" id="usage_item_question_button_licensing">
            <field name="button" ref="usage_item_question_button"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="ir.action.act_window" id="act_usage_matches">
            <field name="name">Matches</field>
            <field name="res_model">royalties.usage.item</field>
            <field name="domain" eval="[('report', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.act_window.view" id="act_usage_matches_list">
            <field name="sequence" eval="10"/>
            <field name="view" ref="usage_item_view_matching"/>
            <field name="act_window" ref="act_usage_matches"/>
        </record>
        <record model="ir.action.keyword" id="act_usage_matches_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">royalties.usage.report,-1</field>
            <field name="action" ref="act_usage_matches"/>
        </record>
        <record model="ir.action-res.group" id="act_usage_matches_licensing">
            <field name="action" ref="act_usage_matches"/>
            <field name="group" ref="group_licensing"/>
        </record>

        <record model="ir.ui.view" id="usage_look_up_view_form">
            <field name="model">royalties.usage.look_up.start</field>
            <field name="type">form</field>
            <field name="name">usage_look_up_form</field>
        </record>
        <record model="ir.action.wizard" id="wizard_usage_look_up">
            <field name="name">Match with Another</field>
            <field name="wiz_name">royalties.usage.look_up</field>
            <field name="model">royalties.usage.case</field>
        </record>
        <record model="ir.action-res.group" id="wizard_usage_look_up_licensing">
            <field name="action" ref="wizard_usage_look_up"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="ir.action.wizard" id="wizard_usage_redraw">
            <field name="name">Choose</field>
            <field name="wiz_name">royalties.usage.redraw</field>
            <field name="model">royalties.usage.card</field>
        </record>
        <record model="ir.action-res.group" id="wizard_usage_redraw_licensing">
            <field name="action" ref="wizard_usage_redraw"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="ir.ui.view" id="usage_mark_rest_view_form">
            <field name="model">royalties.usage.mark_rest.start</field>
            <field name="type">form</field>
            <field name="name">usage_mark_rest_form</field>
        </record>
        <record model="ir.action.wizard" id="wizard_usage_mark_rest">
            <field name="name">Mark the Rest as Not Ours</field>
            <field name="wiz_name">royalties.usage.mark_rest</field>
        </record>
        <record model="ir.action-res.group" id="wizard_usage_mark_rest_licensing">
            <field name="action" ref="wizard_usage_mark_rest"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <menuitem parent="menu_usage_case" action="wizard_usage_mark_rest" sequence="20" icon="tryton-launch" id="menu_usage_mark_rest"/>

        <record model="ir.ui.view" id="usage_claim_view_list">
            <field name="model">royalties.usage.claim</field>
            <field name="type">tree</field>
            <field name="name">usage_claim_list</field>
        </record>
        <record model="ir.ui.view" id="usage_claim_view_form">
            <field name="model">royalties.usage.claim</field>
            <field name="type">form</field>
            <field name="name">usage_claim_form</field>
        </record>
        <record model="ir.action.act_window" id="act_usage_claim">
            <field name="name">Claimed Lines</field>
            <field name="res_model">royalties.usage.claim</field>
        </record>
        <record model="ir.action.act_window.domain" id="act_usage_claim_domain_open">
            <field name="name">Open</field>
            <field name="sequence" eval="10"/>
            <field name="domain" eval="[('state', '=', 'open')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_usage_claim"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_usage_claim_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="20"/>
            <field name="act_window" ref="act_usage_claim"/>
        </record>
        <menuitem parent="menu_licensing" action="act_usage_claim" sequence="45" icon="tryton-list" id="menu_usage_claim"/>
        <record model="ir.ui.menu-res.group" id="menu_usage_claim_group_licensing">
            <field name="menu" ref="menu_usage_claim"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="ir.model.access" id="access_usage_claim">
            <field name="model">royalties.usage.claim</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_usage_claim_licensing">
            <field name="model">royalties.usage.claim</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.button" id="usage_claim_confirm_button">
            <field name="model">royalties.usage.claim</field>
            <field name="name">confirm</field>
            <field name="string">Confirm</field>
        </record>
        <record model="ir.model.button-res.group" id="usage_claim_confirm_button_licensing">
            <field name="button" ref="usage_claim_confirm_button"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="ir.model.button" id="usage_claim_decline_button">
            <field name="model">royalties.usage.claim</field>
            <field name="name">decline</field>
            <field name="string">Decline</field>
        </record>
        <record model="ir.model.button-res.group" id="usage_claim_decline_button_licensing">
            <field name="button" ref="usage_claim_decline_button"/>
            <field name="group" ref="group_licensing"/>
        </record>
    </data>
    <data noupdate="1">
        <record model="ir.cron" id="cron_usage_try_due">
            <field name="method">royalties.usage.card|try_due</field>
            <field name="interval_number" eval="1"/>
            <field name="interval_type">hours</field>
        </record>
    </data>
</tryton>
