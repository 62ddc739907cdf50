<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="payout_view_form">
            <field name="model">royalties.payout</field>
            <field name="type">form</field>
            <field name="name">payout_form</field>
        </record>
        <record model="ir.ui.view" id="payout_view_list">
            <field name="model">royalties.payout</field>
            <field name="type">tree</field>
            <field name="name">payout_list</field>
        </record>
        <record model="ir.action.act_window" id="act_payout">
            <field name="name">Payouts</field>
            <field name="res_model">royalties.payout</field>
        </record>
        <record model="ir.action.act_window.view" id="act_payout_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="payout_view_list"/>
            <field name="act_window" ref="act_payout"/>
        </record>
        <record model="ir.action.act_window.view" id="act_payout_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="payout_view_form"/>
            <field name="act_window" ref="act_payout"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_payout_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="10"/>
            <field name="act_window" ref="act_payout"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_payout_domain_written">
            <field name="name">To Send</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('state', '=', 'written')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_payout"/>
        </record>
        <menuitem parent="menu_distribution" action="act_payout" sequence="50" icon="tryton-list" id="menu_payout"/>
        <record model="ir.model.access" id="access_payout">
            <field name="model">royalties.payout</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_payout_accountant">
            <field name="model">royalties.payout</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.button" id="payout_bill_button">
            <field name="model">royalties.payout</field>
            <field name="name">bill</field>
            <field name="string">Pay Out</field>
            <field name="confirm">Self-bill all balances that are due, and write the SEPA file?</field>
        </record>
        <record model="ir.model.button-res.group" id="payout_bill_button_group_accountant">
            <field name="button" ref="payout_bill_button"/>
            <field name="group" ref="group_accountant"/>
        </record>
        <record model="ir.model.button" id="payout_mark_sent_button">
            <field name="model">royalties.payout</field>
            <field name="name">mark_sent</field>
            <field name="string">Sent to the Bank</field>
        </record>
        <record model="ir.model.button-res.group" id="payout_mark_sent_button_group_accountant">
            <field name="button" ref="payout_mark_sent_button"/>
            <field name="group" ref="group_accountant"/>
        </record>
        <record model="ir.model.button" id="payout_cancel_button">
            <field name="model">royalties.payout</field>
            <field name="name">cancel</field>
            <field name="string">Cancel</field>
            <field name="confirm">Are you sure that the bank will make none of the transfers that it has not booked yet? They go back to the balances, and would be paid again.</field>
        </record>
        <record model="ir.model.button-res.group" id="payout_cancel_button_group_accountant">
            <field name="button" ref="payout_cancel_button"/>
            <field name="group" ref="group_accountant"/>
        </record>

        <record model="ir.ui.view" id="payee_money_view_form">
            <field name="model">royalties.payee</field>
            <field name="inherit" ref="payee_view_form"/>
            <field name="name">payee_money_form</field>
        </record>
        <record model="ir.ui.view" id="payee_money_view_list">
            <field name="model">royalties.payee</field>
            <field name="inherit" ref="payee_view_list"/>
            <field name="name">payee_money_list</field>
        </record>
        <record model="ir.ui.view" id="invoice_payout_view_form">
            <field name="model">account.invoice</field>
            <field name="inherit" ref="account_invoice.invoice_view_form"/>
            <field name="priority" eval="20"/>
            <field name="name">invoice_payout_form</field>
        </record>
        <record model="ir.ui.view" id="configuration_payouts_view_form">
            <field name="model">royalties.configuration</field>
            <field name="inherit" ref="configuration_view_form"/>
            <field name="name">configuration_payouts_form</field>
        </record>

        <!-- Licensing staff see the licensees' invoices, but not what members are paid. -->
        <record model="ir.rule.group" id="rule_group_invoice_licensing">
            <field name="name">No payouts</field>
            <field name="model">account.invoice</field>
            <field name="global_p" eval="False"/>
            <field name="default_p" eval="True"/>
        </record>
        <record model="ir.rule" id="rule_invoice_licensing">
            <field name="domain" eval="[('payee', '=', None)]" pyson="1"/>
            <field name="rule_group" ref="rule_group_invoice_licensing"/>
        </record>
        <record model="ir.rule.group" id="rule_group_invoice_accounting">
            <field name="name">All invoices</field>
            <field name="model">account.invoice</field>
            <field name="global_p" eval="False"/>
            <field name="default_p" eval="False"/>
        </record>
        <record model="ir.rule.group-res.group" id="rule_group_invoice_accounting_account">
            <field name="rule_group" ref="rule_group_invoice_accounting"/>
            <field name="group" ref="account.group_account"/>
        </record>
        <record model="ir.rule.group" id="rule_group_invoice_line_licensing">
            <field name="name">No payouts</field>
            <field name="model">account.invoice.line</field>
            <field name="global_p" eval="False"/>
            <field name="default_p" eval="True"/>
        </record>
        <record model="ir.rule" id="rule_invoice_line_licensing">
            <field name="domain" eval="['OR', ('invoice', '=', None), ('invoice.payee', '=', None)]" pyson="1"/>
            <field name="rule_group" ref="rule_group_invoice_line_licensing"/>
        </record>
        <record model="ir.rule.group" id="rule_group_invoice_line_accounting">
            <field name="name">All invoices</field>
            <field name="model">account.invoice.line</field>
            <field name="global_p" eval="False"/>
            <field name="default_p" eval="False"/>
        </record>
        <record model="ir.rule.group-res.group" id="rule_group_invoice_line_accounting_account">
            <field name="rule_group" ref="rule_group_invoice_line_accounting"/>
            <field name="group" ref="account.group_account"/>
        </record>
    </data>
</tryton>
