<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="harddisk_view_list">
            <field name="model">archiving.harddisk</field>
            <field name="type">tree</field>
            <field name="name">harddisk_list</field>
        </record>
        <record model="ir.ui.view" id="harddisk_view_list_shelf">
            <field name="model">archiving.harddisk</field>
            <field name="type">tree</field>
            <field name="priority" eval="20"/>
            <field name="name">harddisk_list_shelf</field>
        </record>
        <record model="ir.ui.view" id="harddisk_view_form">
            <field name="model">archiving.harddisk</field>
            <field name="type">form</field>
            <field name="name">harddisk_form</field>
        </record>

        <record model="ir.action.act_window" id="act_harddisk">
            <field name="name">Harddisks</field>
            <field name="res_model">archiving.harddisk</field>
        </record>
        <record model="ir.action.act_window.domain" id="act_harddisk_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="10"/>
            <field name="act_window" ref="act_harddisk"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_harddisk_domain_open">
            <field name="name">Not Finalized</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('closed', '=', False), ('usage_state', '=', 'in_use')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_harddisk"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_harddisk_domain_unfinished">
            <field name="name">Fill Unfinished</field>
            <field name="sequence" eval="25"/>
            <field name="domain" eval="[('progress', '=', 'unfinished'), ('usage_state', '=', 'in_use')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_harddisk"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_harddisk_domain_due">
            <field name="name">Due</field>
            <field name="sequence" eval="30"/>
            <field name="domain" eval="[('usage_state', '=', 'in_use'), ('next_test', '&lt;=', Date(delta_days=30))]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_harddisk"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_harddisk_domain_overdue">
            <field name="name">Overdue</field>
            <field name="sequence" eval="40"/>
            <field name="domain" eval="[('usage_state', '=', 'in_use'), ('next_test', '&lt;', Date())]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_harddisk"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_harddisk_domain_faulty">
            <field name="name">Faulty</field>
            <field name="sequence" eval="50"/>
            <field name="domain" eval="[('usage_state', '=', 'in_use'), ('health_state', 'like', 'error%')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_harddisk"/>
        </record>
        <menuitem parent="menu_archiving" action="act_harddisk" sequence="32" icon="tryton-list" id="menu_harddisk"/>

        <record model="ir.model.button" id="harddisk_finalize_button">
            <field name="model">archiving.harddisk</field>
            <field name="name">finalize</field>
            <field name="string">Finalize</field>
            <field name="confirm">Its uuids and checksums can never change again. Finalize it?</field>
        </record>
        <record model="ir.model.button-res.group" id="harddisk_finalize_button_group_storehouse">
            <field name="button" ref="harddisk_finalize_button"/>
            <field name="group" ref="group_storehouse"/>
        </record>

        <record model="ir.action.report" id="report_sticker">
            <field name="name">Sticker</field>
            <field name="model">archiving.harddisk</field>
            <field name="report_name">archiving.harddisk.sticker</field>
            <field name="extension">pdf</field>
        </record>
        <record model="ir.action.keyword" id="report_sticker_keyword">
            <field name="keyword">form_print</field>
            <field name="model">archiving.harddisk,-1</field>
            <field name="action" ref="report_sticker"/>
        </record>

        <record model="ir.model.access" id="access_harddisk">
            <field name="model">archiving.harddisk</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_harddisk_staff">
            <field name="model">archiving.harddisk</field>
            <field name="group" ref="group_storehouse"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
    </data>
</tryton>
