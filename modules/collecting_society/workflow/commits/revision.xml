<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="revision_view_list">
            <field name="model">repertoire.revision</field>
            <field name="type">tree</field>
            <field name="name">revision_list</field>
        </record>
        <record model="ir.ui.view" id="revision_view_form">
            <field name="model">repertoire.revision</field>
            <field name="type">form</field>
            <field name="name">revision_form</field>
        </record>
        <record model="ir.ui.view" id="revision_entry_view_list">
            <field name="model">repertoire.revision.entry</field>
            <field name="type">tree</field>
            <field name="name">revision_entry_list</field>
        </record>
        <record model="ir.ui.view" id="revision_entry_view_form">
            <field name="model">repertoire.revision.entry</field>
            <field name="type">form</field>
            <field name="name">revision_entry_form</field>
        </record>

        <record model="ir.action.act_window" id="act_revision">
            <field name="name">Revisions</field>
            <field name="res_model">repertoire.revision</field>
        </record>
        <menuitem parent="menu_repertoire" action="act_revision" sequence="50" icon="tryton-list" id="menu_revision"/>

        <record model="ir.model.access" id="access_revision">
            <field name="model">repertoire.revision</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_revision_repertoire_admin">
            <field name="model">repertoire.revision</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_revision_entry">
            <field name="model">repertoire.revision.entry</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_revision_entry_repertoire_admin">
            <field name="model">repertoire.revision.entry</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_creation_grant">
            <field name="model">repertoire.creation.grant</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_creation_grant_repertoire_admin">
            <field name="model">repertoire.creation.grant</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.action.report" id="report_revision">
            <field name="name">Revision</field>
            <field name="model">repertoire.revision</field>
            <field name="report_name">repertoire.revision</field>
            <field name="single" eval="True"/>
            <field name="template_extension">txt</field>
            <field name="translatable" eval="False"/>
        </record>
        <record model="ir.action.keyword" id="report_revision_keyword">
            <field name="keyword">form_print</field>
            <field name="model">repertoire.revision,-1</field>
            <field name="action" ref="report_revision"/>
        </record>

        <record model="ir.ui.view" id="revision_compare_start_view_form">
            <field name="model">repertoire.revision.compare.start</field>
            <field name="type">form</field>
            <field name="name">revision_compare_start_form</field>
        </record>
        <record model="ir.action.wizard" id="wizard_revision_compare">
            <field name="name">Compare Two Revisions</field>
            <field name="wiz_name">repertoire.revision.compare</field>
        </record>
        <record model="ir.action-res.group" id="wizard_revision_compare_group_repertoire_admin">
            <field name="action" ref="wizard_revision_compare"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.action.keyword" id="wizard_revision_compare_keyword_revision">
            <field name="keyword">form_action</field>
            <field name="model">repertoire.revision,-1</field>
            <field name="action" ref="wizard_revision_compare"/>
        </record>
    </data>
</tryton>
