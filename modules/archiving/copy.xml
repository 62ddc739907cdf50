<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="copy_view_list">
            <field name="model">archiving.copy</field>
            <field name="type">tree</field>
            <field name="name">copy_list</field>
        </record>
        <record model="ir.ui.view" id="copy_view_form">
            <field name="model">archiving.copy</field>
            <field name="type">form</field>
            <field name="name">copy_form</field>
        </record>

        <record model="ir.action.act_window" id="act_copy">
            <field name="name">Copies</field>
            <field name="res_model">archiving.copy</field>
        </record>
        <menuitem parent="menu_archiving" action="act_copy" sequence="20" icon="tryton-list" id="menu_copy"/>

        <record model="ir.action.act_window" id="act_copy_of_storehouse">
            <field name="name">Copies</field>
            <field name="res_model">archiving.copy</field>
            <field name="domain" eval="[('storehouse', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_copy_of_storehouse_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">archiving.storehouse,-1</field>
            <field name="action" ref="act_copy_of_storehouse"/>
        </record>

        <record model="ir.model.access" id="access_copy">
            <field name="model">archiving.copy</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_copy_staff">
            <field name="model">archiving.copy</field>
            <field name="group" ref="group_storehouse"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
    </data>
</tryton>
