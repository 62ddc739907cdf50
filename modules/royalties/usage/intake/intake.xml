<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="usage_file_view_list">
            <field name="model">royalties.usage.file</field>
            <field name="type">tree</field>
            <field name="name">usage_file_list</field>
        </record>
        <record model="ir.ui.view" id="usage_file_view_form">
            <field name="model">royalties.usage.file</field>
            <field name="type">form</field>
            <field name="name">usage_file_form</field>
        </record>
        <record model="ir.ui.view" id="usage_remark_view_list">
            <field name="model">royalties.usage.remark</field>
            <field name="type">tree</field>
            <field name="name">usage_remark_list</field>
        </record>
        <record model="ir.ui.view" id="usage_remark_view_form">
            <field name="model">royalties.usage.remark</field>
            <field name="type">form</field>
            <field name="name">usage_remark_form</field>
        </record>
        <record model="ir.ui.view" id="usage_header_view_list">
            <field name="model">royalties.usage.header</field>
            <field name="type">tree</field>
            <field name="name">usage_header_list</field>
        </record>
        <record model="ir.ui.view" id="usage_assign_start_view_form">
            <field name="model">royalties.usage.assign.start</field>
            <field name="type">form</field>
            <field name="name">usage_assign_start_form</field>
        </record>
        <record model="ir.ui.view" id="usage_assign_column_view_list">
            <field name="model">royalties.usage.assign.column</field>
            <field name="type">tree</field>
            <field name="name">usage_assign_column_list</field>
        </record>

        <record model="ir.action.wizard" id="wizard_usage_assign">
            <field name="name">Assign Columns</field>
            <field name="wiz_name">royalties.usage.assign</field>
            <field name="model">royalties.usage.report</field>
        </record>
        <record model="ir.action-res.group" id="wizard_usage_assign_licensing">
            <field name="action" ref="wizard_usage_assign"/>
            <field name="group" ref="group_licensing"/>
        </record>

        <record model="ir.action.act_window" id="act_usage_header">
            <field name="name">Assigned Columns</field>
            <field name="res_model">royalties.usage.header</field>
        </record>
        <menuitem parent="menu_licensing_configuration" action="act_usage_header" sequence="40" icon="tryton-list" id="menu_usage_header"/>

        <record model="ir.model.access" id="access_usage_file">
            <field name="model">royalties.usage.file</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_usage_file_licensing">
            <field name="model">royalties.usage.file</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_usage_remark">
            <field name="model">royalties.usage.remark</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_usage_remark_licensing">
            <field name="model">royalties.usage.remark</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_usage_remark_accountant">
            <field name="model">royalties.usage.remark</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_usage_header">
            <field name="model">royalties.usage.header</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_usage_header_licensing">
            <field name="model">royalties.usage.header</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
    </data>
    <data noupdate="1">
        <record model="ir.cron" id="cron_resume_usage_reports">
            <field name="method">royalties.usage.report|resume</field>
            <field name="interval_number" eval="10"/>
            <field name="interval_type">minutes</field>
        </record>
    </data>
</tryton>
