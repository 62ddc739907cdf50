<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="distribution_view_list">
            <field name="model">repertoire.distribution</field>
            <field name="type">tree</field>
            <field name="name">distribution_list</field>
        </record>
        <record model="ir.ui.view" id="distribution_view_form">
            <field name="model">repertoire.distribution</field>
            <field name="type">form</field>
            <field name="name">distribution_form</field>
        </record>

        <record model="ir.action.act_window" id="act_distribution">
            <field name="name">Distribution Bases</field>
            <field name="res_model">repertoire.distribution</field>
        </record>
        <menuitem parent="menu_repertoire" action="act_distribution" sequence="60" icon="tryton-list" id="menu_distribution"/>

        <record model="ir.action.act_window" id="act_distribution_supplement">
            <field name="name">Supplementary Basis</field>
            <field name="res_model">repertoire.distribution</field>
        </record>
        <record model="ir.action.act_window.view" id="act_distribution_supplement_view_form">
            <field name="sequence" eval="10"/>
            <field name="view" ref="distribution_view_form"/>
            <field name="act_window" ref="act_distribution_supplement"/>
        </record>

        <record model="ir.model.access" id="access_distribution">
            <field name="model">repertoire.distribution</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_distribution_repertoire_admin">
            <field name="model">repertoire.distribution</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_distribution_line">
            <field name="model">repertoire.distribution.line</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_distribution_line_repertoire_admin">
            <field name="model">repertoire.distribution.line</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.model.button" id="distribution_freeze_button">
            <field name="model">repertoire.distribution</field>
            <field name="name">freeze</field>
            <field name="string">Freeze</field>
            <field name="confirm">A frozen basis never changes. Freeze it now?</field>
        </record>
        <record model="ir.model.button-res.group" id="distribution_freeze_button_group_repertoire_admin">
            <field name="button" ref="distribution_freeze_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.model.button" id="distribution_supplement_button">
            <field name="model">repertoire.distribution</field>
            <field name="name">supplement</field>
            <field name="string">Supplement</field>
            <field name="help">Prepare a basis that releases the held shares.</field>
        </record>
        <record model="ir.model.button-res.group" id="distribution_supplement_button_group_repertoire_admin">
            <field name="button" ref="distribution_supplement_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>

        <record model="ir.ui.view" id="distribution_line_view_list">
            <field name="model">repertoire.distribution.line</field>
            <field name="type">tree</field>
            <field name="name">distribution_line_list</field>
        </record>
        <record model="ir.ui.view" id="distribution_line_view_form">
            <field name="model">repertoire.distribution.line</field>
            <field name="type">form</field>
            <field name="name">distribution_line_form</field>
        </record>
        <record model="ir.action.act_window" id="act_distribution_line">
            <field name="name">Shares</field>
            <field name="res_model">repertoire.distribution.line</field>
            <field name="domain" eval="[('distribution', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_distribution_line_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="10"/>
            <field name="act_window" ref="act_distribution_line"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_distribution_line_domain_payable">
            <field name="name">Payable</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('status', '=', 'payable')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_distribution_line"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_distribution_line_domain_held">
            <field name="name">Held</field>
            <field name="sequence" eval="30"/>
            <field name="domain" eval="[('status', '=', 'held')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_distribution_line"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_distribution_line_domain_unallocated">
            <field name="name">Unallocated</field>
            <field name="sequence" eval="40"/>
            <field name="domain" eval="[('status', '=', 'unallocated')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_distribution_line"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_distribution_line_domain_left_out">
            <field name="name">Left Out</field>
            <field name="sequence" eval="50"/>
            <field name="domain" eval="[('status', '=', 'left_out')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_distribution_line"/>
        </record>
        <record model="ir.action.keyword" id="act_distribution_line_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">repertoire.distribution,-1</field>
            <field name="action" ref="act_distribution_line"/>
        </record>

        <record model="ir.action.report" id="report_distribution_csv">
            <field name="name">Basis as CSV</field>
            <field name="model">repertoire.distribution</field>
            <field name="report_name">repertoire.distribution.csv</field>
            <field name="single" eval="True"/>
            <field name="template_extension">txt</field>
            <field name="translatable" eval="False"/>
        </record>
        <record model="ir.action.keyword" id="report_distribution_csv_keyword">
            <field name="keyword">form_print</field>
            <field name="model">repertoire.distribution,-1</field>
            <field name="action" ref="report_distribution_csv"/>
        </record>
        <record model="ir.action.report" id="report_distribution_xlsx">
            <field name="name">Basis as XLSX</field>
            <field name="model">repertoire.distribution</field>
            <field name="report_name">repertoire.distribution.xlsx</field>
            <field name="single" eval="True"/>
            <field name="template_extension">txt</field>
            <field name="translatable" eval="False"/>
        </record>
        <record model="ir.action.keyword" id="report_distribution_xlsx_keyword">
            <field name="keyword">form_print</field>
            <field name="model">repertoire.distribution,-1</field>
            <field name="action" ref="report_distribution_xlsx"/>
        </record>
    </data>
</tryton>
