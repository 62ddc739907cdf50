<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="checksum_view_list">
            <field name="model">archiving.checksum</field>
            <field name="type">tree</field>
            <field name="name">checksum_list</field>
        </record>
        <record model="ir.ui.view" id="checksum_view_form">
            <field name="model">archiving.checksum</field>
            <field name="type">form</field>
            <field name="name">checksum_form</field>
        </record>

        <record model="ir.action.act_window" id="act_checksum">
            <field name="name">Checksums</field>
            <field name="res_model">archiving.checksum</field>
        </record>
        <menuitem parent="menu_archiving" action="act_checksum" sequence="90" icon="tryton-list" id="menu_checksum"/>

        <record model="ir.model.access" id="access_checksum">
            <field name="model">archiving.checksum</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_checksum_staff">
            <field name="model">archiving.checksum</field>
            <field name="group" ref="group_storehouse"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
    </data>
</tryton>
