<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="payee_view_form">
            <field name="model">royalties.payee</field>
            <field name="type">form</field>
            <field name="name">payee_form</field>
        </record>
        <record model="ir.ui.view" id="payee_view_list">
            <field name="model">royalties.payee</field>
            <field name="type">tree</field>
            <field name="name">payee_list</field>
        </record>
        <record model="ir.action.act_window" id="act_payee">
            <field name="name">Payees</field>
            <field name="res_model">royalties.payee</field>
        </record>
        <record model="ir.action.act_window.view" id="act_payee_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="payee_view_list"/>
            <field name="act_window" ref="act_payee"/>
        </record>
        <record model="ir.action.act_window.view" id="act_payee_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="payee_view_form"/>
            <field name="act_window" ref="act_payee"/>
        </record>
        <menuitem parent="menu_distribution" action="act_payee" sequence="20" icon="tryton-list" id="menu_payee"/>
        <record model="ir.model.access" id="access_payee">
            <field name="model">royalties.payee</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_payee_accountant">
            <field name="model">royalties.payee</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.ui.view" id="payee_account_view_form">
            <field name="model">royalties.payee.account</field>
            <field name="type">form</field>
            <field name="name">payee_account_form</field>
        </record>
        <record model="ir.ui.view" id="payee_account_view_list">
            <field name="model">royalties.payee.account</field>
            <field name="type">tree</field>
            <field name="name">payee_account_list</field>
        </record>

        <record model="ir.ui.view" id="split_view_form">
            <field name="model">royalties.split</field>
            <field name="type">form</field>
            <field name="name">split_form</field>
        </record>
        <record model="ir.ui.view" id="split_view_list">
            <field name="model">royalties.split</field>
            <field name="type">tree</field>
            <field name="name">split_list</field>
        </record>
        <record model="ir.action.act_window" id="act_split">
            <field name="name">Splits</field>
            <field name="res_model">royalties.split</field>
        </record>
        <record model="ir.action.act_window.view" id="act_split_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="split_view_list"/>
            <field name="act_window" ref="act_split"/>
        </record>
        <record model="ir.action.act_window.view" id="act_split_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="split_view_form"/>
            <field name="act_window" ref="act_split"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_split_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="10"/>
            <field name="act_window" ref="act_split"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_split_domain_requested">
            <field name="name">Requested</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('state', '=', 'requested')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_split"/>
        </record>
        <menuitem parent="menu_distribution" action="act_split" sequence="22" icon="tryton-list" id="menu_split"/>
        <record model="ir.model.access" id="access_split">
            <field name="model">royalties.split</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_split_accountant">
            <field name="model">royalties.split</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.button" id="split_confirm_button">
            <field name="model">royalties.split</field>
            <field name="name">confirm</field>
            <field name="string">Confirm</field>
        </record>
        <record model="ir.model.button-res.group" id="split_confirm_button_group_accountant">
            <field name="button" ref="split_confirm_button"/>
            <field name="group" ref="group_accountant"/>
        </record>
        <record model="ir.model.button" id="split_decline_button">
            <field name="model">royalties.split</field>
            <field name="name">decline</field>
            <field name="string">Decline</field>
        </record>
        <record model="ir.model.button-res.group" id="split_decline_button_group_accountant">
            <field name="button" ref="split_decline_button"/>
            <field name="group" ref="group_accountant"/>
        </record>
        <record model="ir.model.button" id="split_make_void_button">
            <field name="model">royalties.split</field>
            <field name="name">make_void</field>
            <field name="string">Void</field>
            <field name="confirm">Void this split? The next run takes back all that was credited under it.</field>
        </record>
        <record model="ir.model.button-res.group" id="split_make_void_button_group_accountant">
            <field name="button" ref="split_make_void_button"/>
            <field name="group" ref="group_accountant"/>
        </record>
        <record model="ir.ui.view" id="split_part_view_form">
            <field name="model">royalties.split.part</field>
            <field name="type">form</field>
            <field name="name">split_part_form</field>
        </record>
        <record model="ir.ui.view" id="split_part_view_list">
            <field name="model">royalties.split.part</field>
            <field name="type">tree</field>
            <field name="name">split_part_list</field>
        </record>
        <record model="ir.model.access" id="access_split_payee">
            <field name="model">royalties.split-payee</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_split_payee_accountant">
            <field name="model">royalties.split-payee</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.ui.view" id="application_view_form">
            <field name="model">royalties.application</field>
            <field name="type">form</field>
            <field name="name">application_form</field>
        </record>
        <record model="ir.ui.view" id="application_view_list">
            <field name="model">royalties.application</field>
            <field name="type">tree</field>
            <field name="name">application_list</field>
        </record>
        <record model="ir.action.act_window" id="act_application">
            <field name="name">Applications</field>
            <field name="res_model">royalties.application</field>
        </record>
        <record model="ir.action.act_window.view" id="act_application_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="application_view_list"/>
            <field name="act_window" ref="act_application"/>
        </record>
        <record model="ir.action.act_window.view" id="act_application_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="application_view_form"/>
            <field name="act_window" ref="act_application"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_application_domain_requested">
            <field name="name">Requested</field>
            <field name="sequence" eval="10"/>
            <field name="domain" eval="[('state', '=', 'requested')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_application"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_application_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="20"/>
            <field name="act_window" ref="act_application"/>
        </record>
        <menuitem parent="menu_distribution" action="act_application" sequence="10" icon="tryton-list" id="menu_application"/>
        <record model="ir.model.access" id="access_application">
            <field name="model">royalties.application</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_application_accountant">
            <field name="model">royalties.application</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.button" id="application_admit_button">
            <field name="model">royalties.application</field>
            <field name="name">admit</field>
            <field name="string">Admit</field>
        </record>
        <record model="ir.model.button-res.group" id="application_admit_button_group_accountant">
            <field name="button" ref="application_admit_button"/>
            <field name="group" ref="group_accountant"/>
        </record>
        <record model="ir.model.button" id="application_decline_button">
            <field name="model">royalties.application</field>
            <field name="name">decline</field>
            <field name="string">Decline</field>
        </record>
        <record model="ir.model.button-res.group" id="application_decline_button_group_accountant">
            <field name="button" ref="application_decline_button"/>
            <field name="group" ref="group_accountant"/>
        </record>

        <record model="ir.ui.view" id="representation_view_form">
            <field name="model">royalties.representation</field>
            <field name="type">form</field>
            <field name="name">representation_form</field>
        </record>
        <record model="ir.ui.view" id="representation_view_list">
            <field name="model">royalties.representation</field>
            <field name="type">tree</field>
            <field name="name">representation_list</field>
        </record>
        <record model="ir.action.act_window" id="act_representation">
            <field name="name">Representation Agreements</field>
            <field name="res_model">royalties.representation</field>
        </record>
        <record model="ir.action.act_window.view" id="act_representation_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="representation_view_list"/>
            <field name="act_window" ref="act_representation"/>
        </record>
        <record model="ir.action.act_window.view" id="act_representation_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="representation_view_form"/>
            <field name="act_window" ref="act_representation"/>
        </record>
        <menuitem parent="menu_distribution" action="act_representation" sequence="85" icon="tryton-list" id="menu_representation"/>
        <record model="ir.model.access" id="access_representation">
            <field name="model">royalties.representation</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_representation_accountant">
            <field name="model">royalties.representation</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_representation_licensing">
            <field name="model">royalties.representation</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <!-- What an application names. -->
        <record model="ir.model.access" id="access_repertoire_artist_accountant">
            <field name="model">repertoire.artist</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_repertoire_mandate_accountant">
            <field name="model">repertoire.mandate</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_web_user_accountant">
            <field name="model">web.user</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.ui.view" id="configuration_members_view_form">
            <field name="model">royalties.configuration</field>
            <field name="inherit" ref="configuration_view_form"/>
            <field name="name">configuration_members_form</field>
        </record>

        <!-- Licensing staff need parties, but not the members' legal names and addresses. -->
        <record model="ir.rule.group" id="rule_group_party_payees">
            <field name="name">No payees for licensing staff</field>
            <field name="model">party.party</field>
            <field name="global_p" eval="True"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.rule" id="rule_party_payees">
            <field name="domain" eval="[If(Id('royalties', 'group_licensing').in_(Eval('groups', [])) &amp; ~(Id('account', 'group_account').in_(Eval('groups', [])) | Id('party', 'group_party_admin').in_(Eval('groups', [])) | Id('collecting_society', 'group_repertoire_admin').in_(Eval('groups', []))), ('is_payee', '=', False), ())]" pyson="1"/>
            <field name="rule_group" ref="rule_group_party_payees"/>
        </record>
    </data>
</tryton>
