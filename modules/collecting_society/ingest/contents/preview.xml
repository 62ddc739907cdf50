<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="preview_profile_view_list">
            <field name="model">repertoire.preview.profile</field>
            <field name="type">tree</field>
            <field name="name">preview_profile_list</field>
        </record>
        <record model="ir.ui.view" id="preview_profile_view_form">
            <field name="model">repertoire.preview.profile</field>
            <field name="type">form</field>
            <field name="name">preview_profile_form</field>
        </record>
        <record model="ir.action.act_window" id="act_preview_profile">
            <field name="name">Preview Profiles</field>
            <field name="res_model">repertoire.preview.profile</field>
        </record>
        <menuitem parent="menu_ingest" action="act_preview_profile" sequence="70" icon="tryton-list" id="menu_preview_profile"/>
        <record model="ir.model.access" id="access_preview_profile">
            <field name="model">repertoire.preview.profile</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_preview_profile_repertoire_admin">
            <field name="model">repertoire.preview.profile</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>

        <record model="ir.ui.view" id="preview_range_view_list">
            <field name="model">repertoire.preview.range</field>
            <field name="type">tree</field>
            <field name="name">preview_range_list</field>
        </record>
        <record model="ir.ui.view" id="preview_range_view_form">
            <field name="model">repertoire.preview.range</field>
            <field name="type">form</field>
            <field name="name">preview_range_form</field>
        </record>
        <record model="ir.model.access" id="access_preview_range">
            <field name="model">repertoire.preview.range</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_preview_range_repertoire_admin">
            <field name="model">repertoire.preview.range</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>

    </data>
    <data noupdate="1">
        <record model="repertoire.preview.profile" id="preview_standard">
            <field name="name">Standard</field>
            <field name="fade_in" eval="1"/>
            <field name="fade_out" eval="1"/>
            <field name="segment_length" eval="8"/>
            <field name="segment_interval" eval="54"/>
            <field name="crossfade" eval="2"/>
        </record>
    </data>
</tryton>
