<?xml version="1.0"?>
<tryton>
    <data>
        <record model="account.journal" id="journal_bad_debt">
            <field name="name">Bad Debts</field>
            <field name="code">BAD</field>
            <field name="type">write-off</field>
        </record>

        <menuitem name="Configuration" parent="menu_licensing" icon="tryton-settings" id="menu_licensing_configuration"/>
        <record model="ir.ui.view" id="configuration_view_form">
            <field name="model">royalties.configuration</field>
            <field name="type">form</field>
            <field name="name">configuration_form</field>
        </record>
        <record model="ir.action.act_window" id="act_configuration">
            <field name="name">Books</field>
            <field name="res_model">royalties.configuration</field>
        </record>
        <record model="ir.action.act_window.view" id="act_configuration_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="configuration_view_form"/>
            <field name="act_window" ref="act_configuration"/>
        </record>
        <menuitem parent="menu_licensing_configuration" action="act_configuration" sequence="90" icon="tryton-settings" id="menu_configuration"/>
        <record model="ir.ui.menu-res.group" id="menu_configuration_group_accountant">
            <field name="menu" ref="menu_configuration"/>
            <field name="group" ref="group_accountant"/>
        </record>
        <record model="ir.action.act_window" id="act_books_incomplete">
            <field name="name">Books</field>
            <field name="res_model">royalties.configuration</field>
            <field name="domain" eval="[('is_incomplete', '=', True)]" pyson="1"/>
        </record>
        <record model="ir.action.act_window.view" id="act_books_incomplete_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="configuration_view_form"/>
            <field name="act_window" ref="act_books_incomplete"/>
        </record>
        <record model="ir.model.access" id="access_configuration">
            <field name="model">royalties.configuration</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_configuration_accountant">
            <field name="model">royalties.configuration</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_configuration_licensing">
            <field name="model">royalties.configuration</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.ui.view" id="invoice_view_form">
            <field name="model">account.invoice</field>
            <field name="inherit" ref="account_invoice.invoice_view_form"/>
            <field name="name">invoice_form</field>
        </record>
        <record model="ir.model.button" id="account_invoice_write_off_button">
            <field name="model">account.invoice</field>
            <field name="name">write_off</field>
            <field name="string">Write Off</field>
            <field name="confirm">Write off what is open as a bad debt?</field>
        </record>
        <record model="ir.model.button-res.group" id="account_invoice_write_off_button_group_accountant">
            <field name="button" ref="account_invoice_write_off_button"/>
            <field name="group" ref="group_accountant"/>
        </record>
        <record model="ir.action.report" id="report_einvoice">
            <field name="name">E-Invoice</field>
            <field name="model">account.invoice</field>
            <field name="report_name">royalties.einvoice</field>
            <field name="single" eval="True"/>
        </record>
        <record model="ir.action.keyword" id="report_einvoice_keyword">
            <field name="keyword">form_print</field>
            <field name="model">account.invoice,-1</field>
            <field name="action" ref="report_einvoice"/>
        </record>
        <record model="ir.action-res.group" id="report_einvoice_group_accountant">
            <field name="action" ref="report_einvoice"/>
            <field name="group" ref="group_accountant"/>
        </record>
        <record model="ir.action-res.group" id="report_einvoice_group_licensing">
            <field name="action" ref="report_einvoice"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="ir.model.access" id="access_account_invoice_licensing">
            <field name="model">account.invoice</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.action.act_window" id="act_invoice">
            <field name="name">Invoices</field>
            <field name="res_model">account.invoice</field>
            <field name="domain" eval="[('type', '=', 'out')]" pyson="1"/>
            <field name="context" eval="{'type': 'out'}" pyson="1"/>
        </record>
        <record model="ir.action.act_window.view" id="act_invoice_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="account_invoice.invoice_view_tree"/>
            <field name="act_window" ref="act_invoice"/>
        </record>
        <record model="ir.action.act_window.view" id="act_invoice_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="account_invoice.invoice_view_form"/>
            <field name="act_window" ref="act_invoice"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_invoice_domain_open">
            <field name="name">Open</field>
            <field name="sequence" eval="10"/>
            <field name="domain" eval="[('state', '=', 'posted')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_invoice"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_invoice_domain_written_off">
            <field name="name">Written Off</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('bad_debt_move', '!=', None)]" pyson="1"/>
            <field name="act_window" ref="act_invoice"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_invoice_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="30"/>
            <field name="act_window" ref="act_invoice"/>
        </record>
        <menuitem parent="menu_licensing" action="act_invoice" sequence="60" icon="tryton-list" id="menu_invoice"/>
        <record model="ir.action.act_window" id="act_overdue">
            <field name="name">Overdue invoices</field>
            <field name="res_model">account.invoice</field>
            <field name="domain" eval="[('type', '=', 'out'), ('state', '=', 'posted'), ('move.lines', 'where', [('maturity_date', '&lt;', Date()), ('debit', '&gt;', 0), ('reconciliation', '=', None)])]" pyson="1"/>
        </record>
        <record model="ir.action.act_window.view" id="act_overdue_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="account_invoice.invoice_view_tree"/>
            <field name="act_window" ref="act_overdue"/>
        </record>
        <record model="ir.action.act_window.view" id="act_overdue_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="account_invoice.invoice_view_form"/>
            <field name="act_window" ref="act_overdue"/>
        </record>

        <record model="ir.ui.view" id="bank_statement_view_form">
            <field name="model">account.statement</field>
            <field name="inherit" ref="account_statement.statement_view_form"/>
            <field name="name">bank_statement_form</field>
        </record>
        <menuitem name="Import Bank Statement" parent="menu_licensing" action="account_statement.wizard_statement_import" sequence="70" icon="tryton-import" id="menu_bank_import"/>
        <record model="ir.action-res.group" id="wizard_statement_import_group_accountant">
            <field name="action" ref="account_statement.wizard_statement_import"/>
            <field name="group" ref="group_accountant"/>
        </record>
        <record model="ir.ui.menu-res.group" id="menu_bank_import_group_accountant">
            <field name="menu" ref="menu_bank_import"/>
            <field name="group" ref="group_accountant"/>
        </record>
        <record model="ir.ui.view" id="unassigned_view_list">
            <field name="model">account.move.line</field>
            <field name="type">tree</field>
            <field name="priority" eval="50"/>
            <field name="name">unassigned_list</field>
        </record>
        <record model="ir.action.act_window" id="act_unassigned">
            <field name="name">Transfers to Assign</field>
            <field name="res_model">account.move.line</field>
            <field name="domain" eval="[('is_unassigned', '=', True)]" pyson="1"/>
        </record>
        <record model="ir.action.act_window.view" id="act_unassigned_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="unassigned_view_list"/>
            <field name="act_window" ref="act_unassigned"/>
        </record>
        <menuitem parent="menu_licensing" action="act_unassigned" sequence="75" icon="tryton-list" id="menu_unassigned"/>
        <record model="ir.ui.menu-res.group" id="menu_unassigned_group_accountant">
            <field name="menu" ref="menu_unassigned"/>
            <field name="group" ref="group_accountant"/>
        </record>
        <record model="ir.model.button" id="account_move_line_assign_button">
            <field name="model">account.move.line</field>
            <field name="name">assign</field>
            <field name="string">Assign</field>
        </record>
        <record model="ir.model.button-res.group" id="account_move_line_assign_button_group_accountant">
            <field name="button" ref="account_move_line_assign_button"/>
            <field name="group" ref="group_accountant"/>
        </record>
        <record model="ir.ui.view" id="assign_start_view_form">
            <field name="model">royalties.assign.start</field>
            <field name="type">form</field>
            <field name="name">assign_start_form</field>
        </record>
        <record model="ir.action.wizard" id="wizard_assign">
            <field name="name">Assign to an Invoice</field>
            <field name="wiz_name">royalties.assign</field>
            <field name="model">account.move.line</field>
        </record>
        <record model="ir.action-res.group" id="wizard_assign_group_accountant">
            <field name="action" ref="wizard_assign"/>
            <field name="group" ref="group_accountant"/>
        </record>

        <!-- Our accountants also send the reminders. -->
        <record model="ir.action-res.group" id="wizard_dunning_create_group_accountant">
            <field name="action" ref="account_dunning.wizard_dunning_create"/>
            <field name="group" ref="group_accountant"/>
        </record>
        <record model="ir.model.access" id="access_dunning_accountant">
            <field name="model">account.dunning</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_dunning_procedure_accountant">
            <field name="model">account.dunning.procedure</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_dunning_level_accountant">
            <field name="model">account.dunning.level</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <!-- Tryton shows bank accounts to all staff, but they are personal data. -->
        <record model="ir.model.access" id="bank.access_account">
            <field name="perm_read" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_bank_account_account">
            <field name="model">bank.account</field>
            <field name="group" ref="account.group_account"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.model.access" id="access_party_party_licensing">
            <field name="model">party.party</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <!-- What a party is owed shows what a member earns. -->
        <record model="ir.model.field.access" id="access_party_payable">
            <field name="model">party.party</field>
            <field name="field">payable</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
        </record>
        <record model="ir.model.field.access" id="access_party_payable_account">
            <field name="model">party.party</field>
            <field name="field">payable</field>
            <field name="group" ref="account.group_account"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
        </record>
        <record model="ir.model.field.access" id="access_party_payable_today">
            <field name="model">party.party</field>
            <field name="field">payable_today</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
        </record>
        <record model="ir.model.field.access" id="access_party_payable_today_account">
            <field name="model">party.party</field>
            <field name="field">payable_today</field>
            <field name="group" ref="account.group_account"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
        </record>

        <!-- Tryton shows earlier prints of invoices to all staff. -->
        <record model="ir.model.access" id="account_invoice.access_invoice_report_revision">
            <field name="perm_read" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_account_invoice_report_revision_accountant">
            <field name="model">account.invoice.report.revision</field>
            <field name="group" ref="account.group_account"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
    </data>
</tryton>
