<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="deposit_view_list">
            <field name="model">repertoire.deposit</field>
            <field name="type">tree</field>
            <field name="name">deposit_list</field>
        </record>
        <record model="ir.ui.view" id="deposit_view_form">
            <field name="model">repertoire.deposit</field>
            <field name="type">form</field>
            <field name="name">deposit_form</field>
        </record>
        <record model="ir.ui.view" id="deposit_request_view_list">
            <field name="model">repertoire.deposit.request</field>
            <field name="type">tree</field>
            <field name="name">deposit_request_list</field>
        </record>
        <record model="ir.ui.view" id="deposit_request_view_form">
            <field name="model">repertoire.deposit.request</field>
            <field name="type">form</field>
            <field name="name">deposit_request_form</field>
        </record>
        <record model="ir.ui.view" id="deposit_origin_view_list">
            <field name="model">repertoire.deposit.origin</field>
            <field name="type">tree</field>
            <field name="name">deposit_origin_list</field>
        </record>
        <record model="ir.ui.view" id="deposit_origin_view_form">
            <field name="model">repertoire.deposit.origin</field>
            <field name="type">form</field>
            <field name="name">deposit_origin_form</field>
        </record>
        <record model="ir.ui.view" id="deposit_visit_view_list">
            <field name="model">repertoire.deposit.visit</field>
            <field name="type">tree</field>
            <field name="name">deposit_visit_list</field>
        </record>
        <record model="ir.ui.view" id="deposit_visit_view_form">
            <field name="model">repertoire.deposit.visit</field>
            <field name="type">form</field>
            <field name="name">deposit_visit_form</field>
        </record>
        <record model="ir.ui.view" id="deposit_metadata_view_list">
            <field name="model">repertoire.deposit.metadata</field>
            <field name="type">tree</field>
            <field name="name">deposit_metadata_list</field>
        </record>
        <record model="ir.ui.view" id="deposit_metadata_view_form">
            <field name="model">repertoire.deposit.metadata</field>
            <field name="type">form</field>
            <field name="name">deposit_metadata_form</field>
        </record>
        <record model="ir.ui.view" id="deposit_collection_view_list">
            <field name="model">repertoire.deposit.collection</field>
            <field name="type">tree</field>
            <field name="name">deposit_collection_list</field>
        </record>
        <record model="ir.ui.view" id="deposit_collection_view_form">
            <field name="model">repertoire.deposit.collection</field>
            <field name="type">form</field>
            <field name="name">deposit_collection_form</field>
        </record>
        <record model="ir.ui.view" id="deposit_import_start_view_form">
            <field name="model">repertoire.deposit.import.start</field>
            <field name="type">form</field>
            <field name="name">deposit_import_start_form</field>
        </record>
        <record model="ir.ui.view" id="deposit_import_report_view_form">
            <field name="model">repertoire.deposit.import.report</field>
            <field name="type">form</field>
            <field name="name">deposit_import_report_form</field>
        </record>
        <record model="ir.ui.view" id="deposit_export_start_view_form">
            <field name="model">repertoire.deposit.export.start</field>
            <field name="type">form</field>
            <field name="name">deposit_export_start_form</field>
        </record>
        <record model="ir.ui.view" id="deposit_export_result_view_form">
            <field name="model">repertoire.deposit.export.result</field>
            <field name="type">form</field>
            <field name="name">deposit_export_result_form</field>
        </record>

        <record model="ir.ui.icon" id="deposit_icon">
            <field name="name">society-deposit</field>
            <field name="path">icons/society-deposit.svg</field>
        </record>
        <menuitem name="Deposits" parent="menu_repertoire" sequence="60" icon="society-deposit" id="menu_deposits"/>

        <record model="ir.action.act_window" id="act_deposit">
            <field name="name">Deposits</field>
            <field name="res_model">repertoire.deposit</field>
        </record>
        <record model="ir.action.act_window.domain" id="act_deposit_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="10"/>
            <field name="act_window" ref="act_deposit"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_deposit_domain_under_way">
            <field name="name">Under Way</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('state', 'in', ['partial', 'deposited', 'verified', 'loading'])]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_deposit"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_deposit_domain_rejected">
            <field name="name">Rejected</field>
            <field name="sequence" eval="30"/>
            <field name="domain" eval="[('state', '=', 'rejected')]" pyson="1"/>
            <field name="act_window" ref="act_deposit"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_deposit_domain_failed">
            <field name="name">Failed</field>
            <field name="sequence" eval="40"/>
            <field name="domain" eval="[('state', '=', 'failed')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_deposit"/>
        </record>
        <menuitem parent="menu_deposits" action="act_deposit" sequence="10" icon="tryton-list" id="menu_deposit"/>
        <record model="ir.action.act_window" id="act_deposit_imported">
            <field name="name">Deposits</field>
            <field name="res_model">repertoire.deposit</field>
        </record>

        <record model="ir.action.act_window" id="act_deposit_origin">
            <field name="name">Origins</field>
            <field name="res_model">repertoire.deposit.origin</field>
        </record>
        <menuitem parent="menu_deposits" action="act_deposit_origin" sequence="20" icon="tryton-list" id="menu_deposit_origin"/>

        <record model="ir.action.act_window" id="act_deposit_collection">
            <field name="name">Collections</field>
            <field name="res_model">repertoire.deposit.collection</field>
        </record>
        <menuitem parent="menu_deposits" action="act_deposit_collection" sequence="30" icon="tryton-list" id="menu_deposit_collection"/>

        <record model="ir.action.wizard" id="wizard_deposit_import">
            <field name="name">Import a Catalogue</field>
            <field name="wiz_name">repertoire.deposit.import</field>
        </record>
        <record model="ir.action-res.group" id="wizard_deposit_import_group_repertoire_admin">
            <field name="action" ref="wizard_deposit_import"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <menuitem parent="menu_deposits" action="wizard_deposit_import" sequence="40" id="menu_deposit_import"/>

        <record model="ir.action.wizard" id="wizard_deposit_export">
            <field name="name">Export a Catalogue</field>
            <field name="wiz_name">repertoire.deposit.export</field>
        </record>
        <record model="ir.action-res.group" id="wizard_deposit_export_group_repertoire_admin">
            <field name="action" ref="wizard_deposit_export"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <menuitem parent="menu_deposits" action="wizard_deposit_export" sequence="50" id="menu_deposit_export"/>
    </data>
    <data noupdate="1">
        <record model="ir.cron" id="cron_look_after_deposits">
            <field name="method">repertoire.deposit|look_after</field>
            <field name="interval_number" eval="1"/>
            <field name="interval_type">minutes</field>
        </record>
    </data>
</tryton>
