<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="usage_report_view_list">
            <field name="model">royalties.usage.report</field>
            <field name="type">tree</field>
            <field name="name">usage_report_list</field>
        </record>
        <record model="ir.ui.view" id="usage_report_view_form">
            <field name="model">royalties.usage.report</field>
            <field name="type">form</field>
            <field name="name">usage_report_form</field>
        </record>
        <record model="ir.ui.view" id="usage_item_view_list">
            <field name="model">royalties.usage.item</field>
            <field name="type">tree</field>
            <field name="name">usage_item_list</field>
        </record>
        <record model="ir.ui.view" id="usage_item_view_form">
            <field name="model">royalties.usage.item</field>
            <field name="type">form</field>
            <field name="name">usage_item_form</field>
        </record>
        <record model="ir.ui.view" id="usage_line_view_list">
            <field name="model">royalties.usage.line</field>
            <field name="type">tree</field>
            <field name="name">usage_line_list</field>
        </record>
        <record model="ir.ui.view" id="usage_line_view_form">
            <field name="model">royalties.usage.line</field>
            <field name="type">form</field>
            <field name="name">usage_line_form</field>
        </record>

        <record model="ir.action.act_window" id="act_usage_report">
            <field name="name">Usage Reports</field>
            <field name="res_model">royalties.usage.report</field>
        </record>
        <record model="ir.action.act_window.domain" id="act_usage_report_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="10"/>
            <field name="act_window" ref="act_usage_report"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_usage_report_domain_draft">
            <field name="name">Draft</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('state', 'in', ['draft'])]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_usage_report"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_usage_report_domain_under_way">
            <field name="name">Under Way</field>
            <field name="sequence" eval="30"/>
            <field name="domain" eval="[('state', 'in', ['reading', 'matching'])]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_usage_report"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_usage_report_domain_failed">
            <field name="name">Failed</field>
            <field name="sequence" eval="40"/>
            <field name="domain" eval="[('state', 'in', ['failed'])]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_usage_report"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_usage_report_domain_ready">
            <field name="name">Ready</field>
            <field name="sequence" eval="50"/>
            <field name="domain" eval="[('state', 'in', ['ready'])]" pyson="1"/>
            <field name="act_window" ref="act_usage_report"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_usage_report_domain_replaced">
            <field name="name">Replaced</field>
            <field name="sequence" eval="60"/>
            <field name="domain" eval="[('state', 'in', ['replaced'])]" pyson="1"/>
            <field name="act_window" ref="act_usage_report"/>
        </record>
        <menuitem parent="menu_licensing" action="act_usage_report" sequence="40" icon="tryton-list" id="menu_usage_report"/>

        <record model="ir.action.act_window" id="act_usage_report_items">
            <field name="name">Items</field>
            <field name="res_model">royalties.usage.item</field>
            <field name="domain" eval="[('report', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_usage_report_items_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">royalties.usage.report,-1</field>
            <field name="action" ref="act_usage_report_items"/>
        </record>
        <record model="ir.action.act_window" id="act_usage_report_lines">
            <field name="name">Lines</field>
            <field name="res_model">royalties.usage.line</field>
            <field name="domain" eval="[('report', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_usage_report_lines_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">royalties.usage.report,-1</field>
            <field name="action" ref="act_usage_report_lines"/>
        </record>

        <record model="ir.model.button" id="usage_report_submit_button">
            <field name="model">royalties.usage.report</field>
            <field name="name">submit</field>
            <field name="string">Hand In</field>
        </record>
        <record model="ir.model.button-res.group" id="usage_report_submit_button_licensing">
            <field name="button" ref="usage_report_submit_button"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="ir.model.button" id="usage_report_assign_button">
            <field name="model">royalties.usage.report</field>
            <field name="name">assign</field>
            <field name="string">Assign Columns</field>
        </record>
        <record model="ir.model.button-res.group" id="usage_report_assign_button_licensing">
            <field name="button" ref="usage_report_assign_button"/>
            <field name="group" ref="group_licensing"/>
        </record>

        <record model="ir.model.access" id="access_usage_report">
            <field name="model">royalties.usage.report</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_usage_report_licensing">
            <field name="model">royalties.usage.report</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_usage_report_accountant">
            <field name="model">royalties.usage.report</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_usage_item">
            <field name="model">royalties.usage.item</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_usage_item_licensing">
            <field name="model">royalties.usage.item</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_usage_item_accountant">
            <field name="model">royalties.usage.item</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_usage_line">
            <field name="model">royalties.usage.line</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_usage_line_licensing">
            <field name="model">royalties.usage.line</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_usage_line_accountant">
            <field name="model">royalties.usage.line</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.model.field.access" id="access_usage_report_set_list">
            <field name="model">royalties.usage.report</field>
            <field name="field">set_list</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
        </record>
        <record model="ir.model.field.access" id="access_usage_report_set_list_licensing">
            <field name="model">royalties.usage.report</field>
            <field name="field">set_list</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
        </record>
    </data>
</tryton>
