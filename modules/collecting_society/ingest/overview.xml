<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="waiting_view_list">
            <field name="model">repertoire.waiting</field>
            <field name="type">tree</field>
            <field name="name">waiting_list</field>
        </record>
        <record model="ir.action.act_window" id="act_waiting">
            <field name="name">Waiting for Me</field>
            <field name="res_model">repertoire.waiting</field>
        </record>
        <record model="ir.action.act_window.view" id="act_waiting_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="waiting_view_list"/>
            <field name="act_window" ref="act_waiting"/>
        </record>
        <record model="ir.model.access" id="access_waiting">
            <field name="model">repertoire.waiting</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_waiting_repertoire_admin">
            <field name="model">repertoire.waiting</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_waiting_dispute_assignee">
            <field name="model">repertoire.waiting</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_waiting_storehouse">
            <field name="model">repertoire.waiting</field>
            <field name="group" ref="archiving.group_storehouse"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.action.wizard" id="wizard_open_waiting">
            <field name="name">Open</field>
            <field name="wiz_name">repertoire.waiting.open</field>
            <field name="model">repertoire.waiting</field>
        </record>
        <record model="ir.action.keyword" id="wizard_open_waiting_keyword">
            <field name="keyword">tree_open</field>
            <field name="model">repertoire.waiting,-1</field>
            <field name="action" ref="wizard_open_waiting"/>
        </record>

        <record model="ir.ui.view" id="upload_statistics_view_graph">
            <field name="model">repertoire.statistics.upload</field>
            <field name="type">graph</field>
            <field name="name">upload_statistics_graph</field>
        </record>
        <record model="ir.action.act_window" id="act_upload_statistics">
            <field name="name">Uploads in 60 Days</field>
            <field name="res_model">repertoire.statistics.upload</field>
        </record>
        <record model="ir.action.act_window.view" id="act_upload_statistics_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="upload_statistics_view_graph"/>
            <field name="act_window" ref="act_upload_statistics"/>
        </record>
        <record model="ir.model.access" id="access_upload_statistics">
            <field name="model">repertoire.statistics.upload</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_upload_statistics_repertoire_admin">
            <field name="model">repertoire.statistics.upload</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_upload_statistics_dispute_assignee">
            <field name="model">repertoire.statistics.upload</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_upload_statistics_storehouse">
            <field name="model">repertoire.statistics.upload</field>
            <field name="group" ref="archiving.group_storehouse"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.ui.view" id="storage_statistics_view_graph">
            <field name="model">repertoire.statistics.storage</field>
            <field name="type">graph</field>
            <field name="name">storage_statistics_graph</field>
        </record>
        <record model="ir.action.act_window" id="act_storage_statistics">
            <field name="name">Gigabytes by Storehouse</field>
            <field name="res_model">repertoire.statistics.storage</field>
        </record>
        <record model="ir.action.act_window.view" id="act_storage_statistics_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="storage_statistics_view_graph"/>
            <field name="act_window" ref="act_storage_statistics"/>
        </record>
        <record model="ir.model.access" id="access_storage_statistics">
            <field name="model">repertoire.statistics.storage</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_storage_statistics_repertoire_admin">
            <field name="model">repertoire.statistics.storage</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_storage_statistics_dispute_assignee">
            <field name="model">repertoire.statistics.storage</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_storage_statistics_storehouse">
            <field name="model">repertoire.statistics.storage</field>
            <field name="group" ref="archiving.group_storehouse"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.ui.view" id="overview_view_board">
            <field name="type">board</field>
            <field name="name">overview_board</field>
        </record>
        <record model="ir.action.act_window" id="act_overview">
            <field name="name">Overview</field>
        </record>
        <record model="ir.action.act_window.view" id="act_overview_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="overview_view_board"/>
            <field name="act_window" ref="act_overview"/>
        </record>
        <menuitem action="act_overview" sequence="1" icon="tryton-board" id="menu_overview"/>
        <record model="ir.ui.menu-res.group" id="menu_overview_group_repertoire_admin">
            <field name="menu" ref="menu_overview"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.ui.menu-res.group" id="menu_overview_group_dispute_assignee">
            <field name="menu" ref="menu_overview"/>
            <field name="group" ref="group_dispute_assignee"/>
        </record>
        <record model="ir.ui.menu-res.group" id="menu_overview_group_storehouse">
            <field name="menu" ref="menu_overview"/>
            <field name="group" ref="archiving.group_storehouse"/>
        </record>
    </data>
</tryton>
