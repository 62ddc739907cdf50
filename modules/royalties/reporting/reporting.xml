<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="statement_view_form">
            <field name="model">royalties.statement</field>
            <field name="type">form</field>
            <field name="name">statement_form</field>
        </record>
        <record model="ir.ui.view" id="statement_view_list">
            <field name="model">royalties.statement</field>
            <field name="type">tree</field>
            <field name="name">statement_list</field>
        </record>
        <record model="ir.action.act_window" id="act_statement">
            <field name="name">Statements</field>
            <field name="res_model">royalties.statement</field>
        </record>
        <record model="ir.action.act_window.view" id="act_statement_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="statement_view_list"/>
            <field name="act_window" ref="act_statement"/>
        </record>
        <record model="ir.action.act_window.view" id="act_statement_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="statement_view_form"/>
            <field name="act_window" ref="act_statement"/>
        </record>
        <menuitem parent="menu_distribution" action="act_statement" sequence="45" icon="tryton-list" id="menu_statement"/>
        <record model="ir.model.access" id="access_statement">
            <field name="model">royalties.statement</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_statement_accountant">
            <field name="model">royalties.statement</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.action.act_window" id="act_run_statement">
            <field name="name">Statements</field>
            <field name="res_model">royalties.statement</field>
            <field name="domain" eval="[('run', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.act_window.view" id="act_run_statement_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="statement_view_list"/>
            <field name="act_window" ref="act_run_statement"/>
        </record>
        <record model="ir.action.act_window.view" id="act_run_statement_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="statement_view_form"/>
            <field name="act_window" ref="act_run_statement"/>
        </record>
        <record model="ir.action.keyword" id="act_run_statement_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">royalties.run,-1</field>
            <field name="action" ref="act_run_statement"/>
        </record>
        <record model="ir.action.act_window" id="act_payee_statement">
            <field name="name">Statements</field>
            <field name="res_model">royalties.statement</field>
            <field name="domain" eval="[('payee', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.act_window.view" id="act_payee_statement_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="statement_view_list"/>
            <field name="act_window" ref="act_payee_statement"/>
        </record>
        <record model="ir.action.act_window.view" id="act_payee_statement_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="statement_view_form"/>
            <field name="act_window" ref="act_payee_statement"/>
        </record>
        <record model="ir.action.keyword" id="act_payee_statement_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">royalties.payee,-1</field>
            <field name="action" ref="act_payee_statement"/>
        </record>
        <record model="ir.action.act_window" id="act_payee_allocation">
            <field name="name">Allocations</field>
            <field name="res_model">royalties.allocation</field>
            <field name="domain" eval="[('payee', 'in', Eval('active_ids', [])), ('run.state', '=', 'posted')]" pyson="1"/>
        </record>
        <record model="ir.action.act_window.view" id="act_payee_allocation_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="allocation_view_list"/>
            <field name="act_window" ref="act_payee_allocation"/>
        </record>
        <record model="ir.action.act_window.view" id="act_payee_allocation_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="allocation_view_form"/>
            <field name="act_window" ref="act_payee_allocation"/>
        </record>
        <record model="ir.action.keyword" id="act_payee_allocation_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">royalties.payee,-1</field>
            <field name="action" ref="act_payee_allocation"/>
        </record>
        <record model="ir.action.act_window" id="act_allocation_line">
            <field name="name">Uses</field>
            <field name="res_model">royalties.usage.line</field>
            <field name="domain" eval="[('allocation', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_allocation_line_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">royalties.allocation,-1</field>
            <field name="action" ref="act_allocation_line"/>
        </record>
        <record model="ir.action.report" id="report_statement">
            <field name="name">Statement</field>
            <field name="model">royalties.statement</field>
            <field name="report_name">royalties.statement</field>
            <field name="single" eval="True"/>
        </record>
        <record model="ir.action.keyword" id="report_statement_keyword">
            <field name="keyword">form_print</field>
            <field name="model">royalties.statement,-1</field>
            <field name="action" ref="report_statement"/>
        </record>
        <record model="ir.action-res.group" id="report_statement_group_accountant">
            <field name="action" ref="report_statement"/>
            <field name="group" ref="group_accountant"/>
        </record>
        <record model="ir.action.report" id="report_statement_table">
            <field name="name">Statement as a Table</field>
            <field name="model">royalties.statement</field>
            <field name="report_name">royalties.statement.table</field>
            <field name="single" eval="True"/>
        </record>
        <record model="ir.action.keyword" id="report_statement_table_keyword">
            <field name="keyword">form_print</field>
            <field name="model">royalties.statement,-1</field>
            <field name="action" ref="report_statement_table"/>
        </record>
        <record model="ir.action-res.group" id="report_statement_table_group_accountant">
            <field name="action" ref="report_statement_table"/>
            <field name="group" ref="group_accountant"/>
        </record>

        <record model="ir.ui.view" id="unclaimed_view_list">
            <field name="model">royalties.receipt</field>
            <field name="type">tree</field>
            <field name="priority" eval="50"/>
            <field name="name">unclaimed_list</field>
        </record>
        <record model="ir.action.act_window" id="act_unclaimed">
            <field name="name">Unclaimed Money</field>
            <field name="res_model">royalties.receipt</field>
            <field name="domain" eval="[('unclaimed', '&gt;', 0)]" pyson="1"/>
        </record>
        <record model="ir.action.act_window.view" id="act_unclaimed_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="unclaimed_view_list"/>
            <field name="act_window" ref="act_unclaimed"/>
        </record>
        <record model="ir.action.act_window.view" id="act_unclaimed_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="receipt_view_form"/>
            <field name="act_window" ref="act_unclaimed"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_unclaimed_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="10"/>
            <field name="act_window" ref="act_unclaimed"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_unclaimed_domain_list">
            <field name="name">To List</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('pressing', '=', 'list')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_unclaimed"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_unclaimed_domain_publish">
            <field name="name">To Publish</field>
            <field name="sequence" eval="30"/>
            <field name="domain" eval="[('pressing', '=', 'publish')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_unclaimed"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_unclaimed_domain_decide">
            <field name="name">To Decide On</field>
            <field name="sequence" eval="40"/>
            <field name="domain" eval="[('pressing', '=', 'decide')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_unclaimed"/>
        </record>
        <menuitem parent="menu_distribution" action="act_unclaimed" sequence="60" icon="tryton-list" id="menu_unclaimed"/>
        <record model="ir.model.button" id="receipt_give_list_button">
            <field name="model">royalties.receipt</field>
            <field name="name">give_list</field>
            <field name="string">List for Members</field>
            <field name="confirm">Tell all members, and show them this music?</field>
        </record>
        <record model="ir.model.button-res.group" id="receipt_give_list_button_group_accountant">
            <field name="button" ref="receipt_give_list_button"/>
            <field name="group" ref="group_accountant"/>
        </record>
        <record model="ir.model.button" id="receipt_publish_button">
            <field name="model">royalties.receipt</field>
            <field name="name">publish</field>
            <field name="string">Publish</field>
            <field name="confirm">Show this music to everybody?</field>
        </record>
        <record model="ir.model.button-res.group" id="receipt_publish_button_group_accountant">
            <field name="button" ref="receipt_publish_button"/>
            <field name="group" ref="group_accountant"/>
        </record>
        <record model="ir.model.button" id="receipt_give_up_button">
            <field name="model">royalties.receipt</field>
            <field name="name">give_up</field>
            <field name="string">Give Up</field>
            <field name="confirm">Has the assembly decided that this money cannot be distributed?</field>
        </record>
        <record model="ir.model.button-res.group" id="receipt_give_up_button_group_accountant">
            <field name="button" ref="receipt_give_up_button"/>
            <field name="group" ref="group_accountant"/>
        </record>
        <record model="ir.action.report" id="report_receipt_unclaimed">
            <field name="name">List of Unclaimed Music</field>
            <field name="model">royalties.receipt</field>
            <field name="report_name">royalties.receipt.unclaimed</field>
            <field name="single" eval="False"/>
        </record>
        <record model="ir.action.keyword" id="report_receipt_unclaimed_keyword">
            <field name="keyword">form_print</field>
            <field name="model">royalties.receipt,-1</field>
            <field name="action" ref="report_receipt_unclaimed"/>
        </record>
        <record model="ir.action-res.group" id="report_receipt_unclaimed_group_accountant">
            <field name="action" ref="report_receipt_unclaimed"/>
            <field name="group" ref="group_accountant"/>
        </record>
        <record model="ir.action.act_window" id="act_pressing">
            <field name="name">Payments to distribute</field>
            <field name="res_model">account.invoice</field>
            <field name="domain" eval="[('is_pressing', '=', True)]" pyson="1"/>
        </record>
        <record model="ir.action.act_window.view" id="act_pressing_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="account_invoice.invoice_view_tree"/>
            <field name="act_window" ref="act_pressing"/>
        </record>
        <record model="ir.action.act_window.view" id="act_pressing_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="account_invoice.invoice_view_form"/>
            <field name="act_window" ref="act_pressing"/>
        </record>
        <record model="ir.ui.view" id="configuration_deadlines_view_form">
            <field name="model">royalties.configuration</field>
            <field name="inherit" ref="configuration_view_form"/>
            <field name="name">configuration_deadlines_form</field>
        </record>

        <record model="ir.ui.view" id="transparency_view_form">
            <field name="model">royalties.transparency</field>
            <field name="type">form</field>
            <field name="name">transparency_form</field>
        </record>
        <record model="ir.ui.view" id="transparency_view_list">
            <field name="model">royalties.transparency</field>
            <field name="type">tree</field>
            <field name="name">transparency_list</field>
        </record>
        <record model="ir.action.act_window" id="act_transparency">
            <field name="name">Transparency Reports</field>
            <field name="res_model">royalties.transparency</field>
        </record>
        <record model="ir.action.act_window.view" id="act_transparency_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="transparency_view_list"/>
            <field name="act_window" ref="act_transparency"/>
        </record>
        <record model="ir.action.act_window.view" id="act_transparency_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="transparency_view_form"/>
            <field name="act_window" ref="act_transparency"/>
        </record>
        <menuitem parent="menu_distribution" action="act_transparency" sequence="70" icon="tryton-list" id="menu_transparency"/>
        <record model="ir.model.access" id="access_transparency">
            <field name="model">royalties.transparency</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_transparency_accountant">
            <field name="model">royalties.transparency</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.button" id="transparency_publish_button">
            <field name="model">royalties.transparency</field>
            <field name="name">publish</field>
            <field name="string">Publish</field>
            <field name="confirm">Publish this report? It cannot be changed afterwards.</field>
        </record>
        <record model="ir.model.button-res.group" id="transparency_publish_button_group_accountant">
            <field name="button" ref="transparency_publish_button"/>
            <field name="group" ref="group_accountant"/>
        </record>
        <record model="ir.action.report" id="report_transparency">
            <field name="name">Transparency Report</field>
            <field name="model">royalties.transparency</field>
            <field name="report_name">royalties.transparency</field>
            <field name="single" eval="True"/>
        </record>
        <record model="ir.action.keyword" id="report_transparency_keyword">
            <field name="keyword">form_print</field>
            <field name="model">royalties.transparency,-1</field>
            <field name="action" ref="report_transparency"/>
        </record>
        <record model="ir.action-res.group" id="report_transparency_group_accountant">
            <field name="action" ref="report_transparency"/>
            <field name="group" ref="group_accountant"/>
        </record>
        <record model="ir.action.report" id="report_transparency_table">
            <field name="name">Transparency Report as a Table</field>
            <field name="model">royalties.transparency</field>
            <field name="report_name">royalties.transparency.table</field>
            <field name="single" eval="True"/>
        </record>
        <record model="ir.action.keyword" id="report_transparency_table_keyword">
            <field name="keyword">form_print</field>
            <field name="model">royalties.transparency,-1</field>
            <field name="action" ref="report_transparency_table"/>
        </record>
        <record model="ir.action-res.group" id="report_transparency_table_group_accountant">
            <field name="action" ref="report_transparency_table"/>
            <field name="group" ref="group_accountant"/>
        </record>

        <record model="ir.ui.view" id="figure_view_list">
            <field name="model">royalties.figure</field>
            <field name="type">tree</field>
            <field name="name">figure_list</field>
        </record>
        <record model="ir.ui.view" id="figure_year_view_graph">
            <field name="model">royalties.figure</field>
            <field name="type">graph</field>
            <field name="name">figure_year_graph</field>
        </record>
        <record model="ir.action.act_window" id="act_figure_year">
            <field name="name">Chart by Year</field>
            <field name="res_model">royalties.figure</field>
        </record>
        <record model="ir.action.act_window.view" id="act_figure_year_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="figure_year_view_graph"/>
            <field name="act_window" ref="act_figure_year"/>
        </record>
        <record model="ir.action.act_window.view" id="act_figure_year_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="figure_view_list"/>
            <field name="act_window" ref="act_figure_year"/>
        </record>
        <menuitem parent="menu_distribution" action="act_figure_year" sequence="76" icon="tryton-graph" id="menu_figure_year"/>
        <record model="ir.ui.view" id="figure_category_view_graph">
            <field name="model">royalties.figure</field>
            <field name="type">graph</field>
            <field name="name">figure_category_graph</field>
        </record>
        <record model="ir.action.act_window" id="act_figure_category">
            <field name="name">Chart by Category</field>
            <field name="res_model">royalties.figure</field>
        </record>
        <record model="ir.action.act_window.view" id="act_figure_category_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="figure_category_view_graph"/>
            <field name="act_window" ref="act_figure_category"/>
        </record>
        <record model="ir.action.act_window.view" id="act_figure_category_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="figure_view_list"/>
            <field name="act_window" ref="act_figure_category"/>
        </record>
        <menuitem parent="menu_distribution" action="act_figure_category" sequence="75" icon="tryton-graph" id="menu_figure_category"/>
        <record model="ir.model.access" id="access_figure">
            <field name="model">royalties.figure</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_figure_accountant">
            <field name="model">royalties.figure</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
    </data>
</tryton>
