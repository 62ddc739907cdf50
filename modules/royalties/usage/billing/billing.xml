<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="charge_billing_view_form">
            <field name="model">royalties.charge</field>
            <field name="inherit" ref="charge_view_form"/>
            <field name="name">charge_billing_form</field>
        </record>
        <record model="ir.ui.view" id="charge_billing_view_list">
            <field name="model">royalties.charge</field>
            <field name="inherit" ref="charge_view_list"/>
            <field name="name">charge_billing_list</field>
        </record>
        <record model="ir.model.button" id="charge_invoice_button">
            <field name="model">royalties.charge</field>
            <field name="name">invoice</field>
            <field name="string">Invoice</field>
            <field name="confirm">Post the invoice? It cannot be changed afterwards.</field>
        </record>
        <record model="ir.model.button-res.group" id="charge_invoice_button_group_licensing">
            <field name="button" ref="charge_invoice_button"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="ir.model.button" id="charge_price_again_button">
            <field name="model">royalties.charge</field>
            <field name="name">price_again</field>
            <field name="string">Price Again</field>
            <field name="help">Look at the reports, matches and mandates again</field>
        </record>
        <record model="ir.model.button-res.group" id="charge_price_again_button_group_licensing">
            <field name="button" ref="charge_price_again_button"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="ir.ui.view" id="invoice_charge_view_form">
            <field name="model">account.invoice</field>
            <field name="inherit" ref="account_invoice.invoice_view_form"/>
            <field name="priority" eval="20"/>
            <field name="name">invoice_charge_form</field>
        </record>

        <record model="ir.ui.view" id="report_billing_view_form">
            <field name="model">royalties.usage.report</field>
            <field name="inherit" ref="usage_report_view_form"/>
            <field name="name">report_billing_form</field>
        </record>
        <record model="ir.action.act_window" id="act_report_without_tariff">
            <field name="name">Reports without a tariff</field>
            <field name="res_model">royalties.usage.report</field>
            <field name="domain" eval="[('state', '=', 'ready'), ('tariff', '=', None)]" pyson="1"/>
        </record>
    </data>
    <data noupdate="1">
        <record model="ir.cron" id="cron_bill_due">
            <field name="method">royalties.license|bill_due</field>
            <field name="interval_number" eval="1"/>
            <field name="interval_type">days</field>
        </record>
    </data>
</tryton>
