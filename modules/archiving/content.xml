<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="content_view_list">
            <field name="model">archiving.content</field>
            <field name="type">tree</field>
            <field name="name">content_list</field>
        </record>
        <record model="ir.ui.view" id="content_view_form">
            <field name="model">archiving.content</field>
            <field name="type">form</field>
            <field name="name">content_form</field>
        </record>

        <record model="ir.action.act_window" id="act_content">
            <field name="name">Contents</field>
            <field name="res_model">archiving.content</field>
        </record>
        <menuitem parent="menu_archiving" action="act_content" sequence="10" icon="tryton-list" id="menu_content"/>

        <record model="ir.action.act_window" id="act_content_of_label">
            <field name="name">Contents</field>
            <field name="res_model">archiving.content</field>
            <field name="domain" eval="[('filesystem_label', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_content_of_label_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">archiving.filesystem.label,-1</field>
            <field name="action" ref="act_content_of_label"/>
        </record>

        <record model="ir.model.access" id="access_content">
            <field name="model">archiving.content</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_content_staff">
            <field name="model">archiving.content</field>
            <field name="group" ref="group_storehouse"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.action.act_window" id="act_content_lacking_copies">
            <field name="name">Too Few Copies</field>
            <field name="res_model">archiving.content</field>
            <field name="domain" eval="[('lacks_copies', '=', True)]" pyson="1"/>
        </record>
        <menuitem parent="menu_content" action="act_content_lacking_copies" sequence="10" icon="tryton-list" id="menu_content_lacking_copies"/>
    </data>
</tryton>
