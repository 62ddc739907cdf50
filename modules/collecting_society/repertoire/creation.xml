<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="creation_view_list">
            <field name="model">repertoire.creation</field>
            <field name="type">tree</field>
            <field name="name">creation_list</field>
        </record>
        <record model="ir.ui.view" id="creation_view_form">
            <field name="model">repertoire.creation</field>
            <field name="type">form</field>
            <field name="name">creation_form</field>
        </record>

        <record model="ir.action.act_window" id="act_creation">
            <field name="name">Creations</field>
            <field name="res_model">repertoire.creation</field>
        </record>
        <menuitem parent="menu_repertoire" action="act_creation" sequence="30" icon="tryton-list" id="menu_creation"/>

        <record model="ir.action.act_window" id="act_creation_of_artist">
            <field name="name">Creations</field>
            <field name="res_model">repertoire.creation</field>
            <field name="domain" eval="[('artist', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_creation_of_artist_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">repertoire.artist,-1</field>
            <field name="action" ref="act_creation_of_artist"/>
        </record>

        <record model="ir.ui.view" id="creation_tariff_view_list">
            <field name="model">repertoire.creation.tariff</field>
            <field name="type">tree</field>
            <field name="name">creation_tariff_list</field>
        </record>
        <record model="ir.ui.view" id="creation_tariff_view_form">
            <field name="model">repertoire.creation.tariff</field>
            <field name="type">form</field>
            <field name="name">creation_tariff_form</field>
        </record>
        <record model="ir.ui.view" id="creation_derivation_view_list">
            <field name="model">repertoire.creation.derivation</field>
            <field name="type">tree</field>
            <field name="name">creation_derivation_list</field>
        </record>
        <record model="ir.ui.view" id="creation_derivation_view_form">
            <field name="model">repertoire.creation.derivation</field>
            <field name="type">form</field>
            <field name="name">creation_derivation_form</field>
        </record>

        <record model="ir.model.access" id="access_creation">
            <field name="model">repertoire.creation</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_creation_repertoire_admin">
            <field name="model">repertoire.creation</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_creation_tariff">
            <field name="model">repertoire.creation.tariff</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_creation_tariff_repertoire_admin">
            <field name="model">repertoire.creation.tariff</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_creation_derivation">
            <field name="model">repertoire.creation.derivation</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_creation_derivation_repertoire_admin">
            <field name="model">repertoire.creation.derivation</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_creation_archiving_content">
            <field name="model">repertoire.creation-archiving.content</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_creation_archiving_content_repertoire_admin">
            <field name="model">repertoire.creation-archiving.content</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_creation_web_user">
            <field name="model">repertoire.creation-web.user</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_creation_web_user_repertoire_admin">
            <field name="model">repertoire.creation-web.user</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>

        <record model="ir.ui.view" id="creation_isrc_view_list">
            <field name="model">repertoire.creation.isrc</field>
            <field name="type">tree</field>
            <field name="name">creation_isrc_list</field>
        </record>
        <record model="ir.ui.view" id="creation_isrc_view_form">
            <field name="model">repertoire.creation.isrc</field>
            <field name="type">form</field>
            <field name="name">creation_isrc_form</field>
        </record>
        <record model="ir.model.access" id="access_creation_isrc">
            <field name="model">repertoire.creation.isrc</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_creation_isrc_repertoire_admin">
            <field name="model">repertoire.creation.isrc</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.ui.view" id="creation_work_number_view_list">
            <field name="model">repertoire.creation.work_number</field>
            <field name="type">tree</field>
            <field name="name">creation_work_number_list</field>
        </record>
        <record model="ir.ui.view" id="creation_work_number_view_form">
            <field name="model">repertoire.creation.work_number</field>
            <field name="type">form</field>
            <field name="name">creation_work_number_form</field>
        </record>
        <record model="ir.model.access" id="access_creation_work_number">
            <field name="model">repertoire.creation.work_number</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_creation_work_number_repertoire_admin">
            <field name="model">repertoire.creation.work_number</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
    </data>
</tryton>
