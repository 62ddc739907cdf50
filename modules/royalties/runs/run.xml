<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="run_view_form">
            <field name="model">royalties.run</field>
            <field name="type">form</field>
            <field name="name">run_form</field>
        </record>
        <record model="ir.ui.view" id="run_view_list">
            <field name="model">royalties.run</field>
            <field name="type">tree</field>
            <field name="name">run_list</field>
        </record>
        <record model="ir.action.act_window" id="act_run">
            <field name="name">Runs</field>
            <field name="res_model">royalties.run</field>
        </record>
        <record model="ir.action.act_window.view" id="act_run_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="run_view_list"/>
            <field name="act_window" ref="act_run"/>
        </record>
        <record model="ir.action.act_window.view" id="act_run_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="run_view_form"/>
            <field name="act_window" ref="act_run"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_run_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="10"/>
            <field name="act_window" ref="act_run"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_run_domain_trial">
            <field name="name">Trials</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('state', '=', 'trial')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_run"/>
        </record>
        <menuitem parent="menu_distribution" action="act_run" sequence="30" icon="tryton-list" id="menu_run"/>
        <record model="ir.model.access" id="access_run">
            <field name="model">royalties.run</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_run_accountant">
            <field name="model">royalties.run</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.button" id="run_calculate_button">
            <field name="model">royalties.run</field>
            <field name="name">calculate</field>
            <field name="string">Calculate</field>
        </record>
        <record model="ir.model.button-res.group" id="run_calculate_button_group_accountant">
            <field name="button" ref="run_calculate_button"/>
            <field name="group" ref="group_accountant"/>
        </record>
        <record model="ir.model.button" id="run_post_button">
            <field name="model">royalties.run</field>
            <field name="name">post</field>
            <field name="string">Post</field>
            <field name="confirm">Post this run? That is final.</field>
        </record>
        <record model="ir.model.button-res.group" id="run_post_button_group_accountant">
            <field name="button" ref="run_post_button"/>
            <field name="group" ref="group_accountant"/>
        </record>
        <record model="ir.ui.view" id="run_entry_view_form">
            <field name="model">royalties.run.entry</field>
            <field name="type">form</field>
            <field name="name">run_entry_form</field>
        </record>
        <record model="ir.ui.view" id="run_entry_view_list">
            <field name="model">royalties.run.entry</field>
            <field name="type">tree</field>
            <field name="name">run_entry_list</field>
        </record>
        <record model="ir.ui.view" id="run_part_view_form">
            <field name="model">royalties.run.part</field>
            <field name="type">form</field>
            <field name="name">run_part_form</field>
        </record>
        <record model="ir.ui.view" id="run_part_view_list">
            <field name="model">royalties.run.part</field>
            <field name="type">tree</field>
            <field name="name">run_part_list</field>
        </record>

        <record model="ir.ui.view" id="allocation_view_form">
            <field name="model">royalties.allocation</field>
            <field name="type">form</field>
            <field name="name">allocation_form</field>
        </record>
        <record model="ir.ui.view" id="allocation_view_list">
            <field name="model">royalties.allocation</field>
            <field name="type">tree</field>
            <field name="name">allocation_list</field>
        </record>
        <record model="ir.action.act_window" id="act_allocation">
            <field name="name">Allocations</field>
            <field name="res_model">royalties.allocation</field>
            <field name="domain" eval="[('run', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.act_window.view" id="act_allocation_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="allocation_view_list"/>
            <field name="act_window" ref="act_allocation"/>
        </record>
        <record model="ir.action.act_window.view" id="act_allocation_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="allocation_view_form"/>
            <field name="act_window" ref="act_allocation"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_allocation_domain_credited">
            <field name="name">Credited</field>
            <field name="sequence" eval="10"/>
            <field name="domain" eval="[('kind', '=', 'credited')]" pyson="1"/>
            <field name="act_window" ref="act_allocation"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_allocation_domain_held">
            <field name="name">Held</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('kind', '=', 'held')]" pyson="1"/>
            <field name="act_window" ref="act_allocation"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_allocation_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="30"/>
            <field name="act_window" ref="act_allocation"/>
        </record>
        <record model="ir.action.keyword" id="act_allocation_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">royalties.run,-1</field>
            <field name="action" ref="act_allocation"/>
        </record>
        <record model="ir.model.access" id="access_allocation">
            <field name="model">royalties.allocation</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_allocation_accountant">
            <field name="model">royalties.allocation</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.ui.view" id="receipt_view_form">
            <field name="model">royalties.receipt</field>
            <field name="type">form</field>
            <field name="name">receipt_form</field>
        </record>
        <record model="ir.ui.view" id="receipt_view_list">
            <field name="model">royalties.receipt</field>
            <field name="type">tree</field>
            <field name="name">receipt_list</field>
        </record>
        <record model="ir.action.act_window" id="act_receipt">
            <field name="name">Receipts</field>
            <field name="res_model">royalties.receipt</field>
            <field name="domain" eval="[('is_posted', '=', True)]" pyson="1"/>
        </record>
        <record model="ir.action.act_window.view" id="act_receipt_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="receipt_view_list"/>
            <field name="act_window" ref="act_receipt"/>
        </record>
        <record model="ir.action.act_window.view" id="act_receipt_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="receipt_view_form"/>
            <field name="act_window" ref="act_receipt"/>
        </record>
        <menuitem parent="menu_distribution" action="act_receipt" sequence="40" icon="tryton-list" id="menu_receipt"/>
        <record model="ir.model.access" id="access_receipt">
            <field name="model">royalties.receipt</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_receipt_accountant">
            <field name="model">royalties.receipt</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_receipt_licensing">
            <field name="model">royalties.receipt</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.ui.view" id="charge_runs_view_form">
            <field name="model">royalties.charge</field>
            <field name="inherit" ref="charge_view_form"/>
            <field name="priority" eval="20"/>
            <field name="name">charge_runs_form</field>
        </record>
    </data>
    <data noupdate="1">
        <record model="ir.cron" id="cron_resume_runs">
            <field name="method">royalties.run|resume</field>
            <field name="interval_number" eval="1"/>
            <field name="interval_type">hours</field>
        </record>
    </data>
</tryton>
