<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="filesystem_label_view_list">
            <field name="model">archiving.filesystem.label</field>
            <field name="type">tree</field>
            <field name="name">filesystem_label_list</field>
        </record>
        <record model="ir.ui.view" id="filesystem_label_view_form">
            <field name="model">archiving.filesystem.label</field>
            <field name="type">form</field>
            <field name="name">filesystem_label_form</field>
        </record>

        <record model="ir.action.act_window" id="act_filesystem_label">
            <field name="name">Filesystem Labels</field>
            <field name="res_model">archiving.filesystem.label</field>
        </record>
        <record model="ir.action.act_window.domain" id="act_filesystem_label_domain_open">
            <field name="name">Open</field>
            <field name="sequence" eval="10"/>
            <field name="domain" eval="[('closed', '=', False)]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_filesystem_label"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_filesystem_label_domain_closed">
            <field name="name">Closed</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('closed', '=', True)]" pyson="1"/>
            <field name="act_window" ref="act_filesystem_label"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_filesystem_label_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="30"/>
            <field name="act_window" ref="act_filesystem_label"/>
        </record>
        <menuitem parent="menu_archiving" action="act_filesystem_label" sequence="40" icon="tryton-list" id="menu_filesystem_label"/>

        <record model="ir.model.access" id="access_filesystem_label">
            <field name="model">archiving.filesystem.label</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_filesystem_label_staff">
            <field name="model">archiving.filesystem.label</field>
            <field name="group" ref="group_storehouse"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.sequence.type" id="sequence_type_filesystem_label">
            <field name="name">Filesystem Label</field>
        </record>
        <record model="ir.sequence.type-res.group" id="sequence_type_filesystem_label_group_admin">
            <field name="sequence_type" ref="sequence_type_filesystem_label"/>
            <field name="group" ref="res.group_admin"/>
        </record>
        <record model="ir.sequence" id="sequence_filesystem_label">
            <field name="name">Filesystem Label</field>
            <field name="sequence_type" ref="sequence_type_filesystem_label"/>
            <field name="padding" eval="5"/>
        </record>

        <record model="ir.model.button" id="filesystem_label_close_button">
            <field name="model">archiving.filesystem.label</field>
            <field name="name">close</field>
            <field name="string">Close</field>
            <field name="confirm">No further file will come under this label. Close it?</field>
        </record>
        <record model="ir.model.button-res.group" id="filesystem_label_close_button_group_storehouse">
            <field name="button" ref="filesystem_label_close_button"/>
            <field name="group" ref="group_storehouse"/>
        </record>
    </data>
</tryton>
