<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="dispute_view_form_authorship">
            <field name="model">repertoire.dispute</field>
            <field name="inherit" ref="dispute_view_form"/>
            <field name="name">dispute_form_authorship</field>
        </record>

        <record model="ir.action.act_window" id="act_dispute_of_content">
            <field name="name">Disputes</field>
            <field name="res_model">repertoire.dispute</field>
            <field name="domain" eval="['OR', ('original', 'in', Eval('active_ids', [])), ('object.id', 'in', Eval('active_ids', []), 'archiving.content')]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_dispute_of_content_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">archiving.content,-1</field>
            <field name="action" ref="act_dispute_of_content"/>
        </record>

        <record model="ir.model.access" id="access_content_dispute_assignee">
            <field name="model">archiving.content</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_checksum_dispute_assignee">
            <field name="model">archiving.checksum</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_copy_dispute_assignee">
            <field name="model">archiving.copy</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_storehouse_dispute_assignee">
            <field name="model">archiving.storehouse</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_filesystem_label_dispute_assignee">
            <field name="model">archiving.filesystem.label</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
    </data>
</tryton>
