<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="filesystem_view_list">
            <field name="model">archiving.filesystem</field>
            <field name="type">tree</field>
            <field name="name">filesystem_list</field>
        </record>
        <record model="ir.ui.view" id="filesystem_view_form">
            <field name="model">archiving.filesystem</field>
            <field name="type">form</field>
            <field name="name">filesystem_form</field>
        </record>

        <record model="ir.action.act_window" id="act_filesystem">
            <field name="name">Filesystems</field>
            <field name="res_model">archiving.filesystem</field>
        </record>
        <menuitem parent="menu_archiving" action="act_filesystem" sequence="36" icon="tryton-list" id="menu_filesystem"/>

        <record model="ir.model.access" id="access_filesystem">
            <field name="model">archiving.filesystem</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_filesystem_staff">
            <field name="model">archiving.filesystem</field>
            <field name="group" ref="group_storehouse"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
    </data>
</tryton>
