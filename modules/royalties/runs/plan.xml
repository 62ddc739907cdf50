<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="plan_view_form">
            <field name="model">royalties.plan</field>
            <field name="type">form</field>
            <field name="name">plan_form</field>
        </record>
        <record model="ir.ui.view" id="plan_view_list">
            <field name="model">royalties.plan</field>
            <field name="type">tree</field>
            <field name="name">plan_list</field>
        </record>
        <record model="ir.action.act_window" id="act_plan">
            <field name="name">Plans</field>
            <field name="res_model">royalties.plan</field>
        </record>
        <record model="ir.action.act_window.view" id="act_plan_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="plan_view_list"/>
            <field name="act_window" ref="act_plan"/>
        </record>
        <record model="ir.action.act_window.view" id="act_plan_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="plan_view_form"/>
            <field name="act_window" ref="act_plan"/>
        </record>
        <menuitem parent="menu_distribution" action="act_plan" sequence="90" icon="tryton-list" id="menu_plan"/>
        <record model="ir.model.access" id="access_plan">
            <field name="model">royalties.plan</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_plan_accountant">
            <field name="model">royalties.plan</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.ui.view" id="plan_rule_view_form">
            <field name="model">royalties.plan.rule</field>
            <field name="type">form</field>
            <field name="name">plan_rule_form</field>
        </record>
        <record model="ir.ui.view" id="plan_rule_view_list">
            <field name="model">royalties.plan.rule</field>
            <field name="type">tree</field>
            <field name="name">plan_rule_list</field>
        </record>
        <record model="ir.ui.view" id="plan_key_view_form">
            <field name="model">royalties.plan.key</field>
            <field name="type">form</field>
            <field name="name">plan_key_form</field>
        </record>
        <record model="ir.ui.view" id="plan_key_view_list">
            <field name="model">royalties.plan.key</field>
            <field name="type">tree</field>
            <field name="name">plan_key_list</field>
        </record>

        <record model="account.journal" id="journal_run">
            <field name="name">Distribution</field>
            <field name="code">DIS</field>
            <field name="type">general</field>
        </record>
        <record model="ir.ui.view" id="configuration_runs_view_form">
            <field name="model">royalties.configuration</field>
            <field name="inherit" ref="configuration_view_form"/>
            <field name="name">configuration_runs_form</field>
        </record>
        <record model="ir.model.button" id="payee_write_off_button">
            <field name="model">royalties.payee</field>
            <field name="name">write_off</field>
            <field name="string">Write Off</field>
            <field name="confirm">Shall the society bear what this payee owes back?</field>
        </record>
        <record model="ir.model.button-res.group" id="payee_write_off_button_group_accountant">
            <field name="button" ref="payee_write_off_button"/>
            <field name="group" ref="group_accountant"/>
        </record>
    </data>
</tryton>
