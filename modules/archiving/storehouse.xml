<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="storehouse_view_list">
            <field name="model">archiving.storehouse</field>
            <field name="type">tree</field>
            <field name="name">storehouse_list</field>
        </record>
        <record model="ir.ui.view" id="storehouse_view_form">
            <field name="model">archiving.storehouse</field>
            <field name="type">form</field>
            <field name="name">storehouse_form</field>
        </record>

        <record model="ir.action.act_window" id="act_storehouse">
            <field name="name">Storehouses</field>
            <field name="res_model">archiving.storehouse</field>
        </record>
        <menuitem parent="menu_archiving" action="act_storehouse" sequence="30" icon="tryton-list" id="menu_storehouse"/>

        <record model="ir.model.access" id="access_storehouse">
            <field name="model">archiving.storehouse</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_storehouse_staff">
            <field name="model">archiving.storehouse</field>
            <field name="group" ref="group_storehouse"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
    </data>
</tryton>
