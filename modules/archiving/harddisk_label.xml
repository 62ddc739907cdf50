<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="harddisk_label_view_list">
            <field name="model">archiving.harddisk.label</field>
            <field name="type">tree</field>
            <field name="name">harddisk_label_list</field>
        </record>
        <record model="ir.ui.view" id="harddisk_label_view_form">
            <field name="model">archiving.harddisk.label</field>
            <field name="type">form</field>
            <field name="name">harddisk_label_form</field>
        </record>

        <record model="ir.action.act_window" id="act_harddisk_label">
            <field name="name">Harddisk Labels</field>
            <field name="res_model">archiving.harddisk.label</field>
        </record>
        <menuitem parent="menu_archiving" action="act_harddisk_label" sequence="45" icon="tryton-list" id="menu_harddisk_label"/>

        <record model="ir.model.access" id="access_harddisk_label">
            <field name="model">archiving.harddisk.label</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_harddisk_label_staff">
            <field name="model">archiving.harddisk.label</field>
            <field name="group" ref="group_storehouse"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>

        <record model="ir.sequence.type" id="sequence_type_harddisk_label">
            <field name="name">Harddisk Label</field>
        </record>
        <record model="ir.sequence.type-res.group" id="sequence_type_harddisk_label_group_admin">
            <field name="sequence_type" ref="sequence_type_harddisk_label"/>
            <field name="group" ref="res.group_admin"/>
        </record>
        <record model="ir.sequence" id="sequence_harddisk_label">
            <field name="name">Harddisk Label</field>
            <field name="sequence_type" ref="sequence_type_harddisk_label"/>
            <field name="padding" eval="5"/>
        </record>
    </data>
</tryton>
