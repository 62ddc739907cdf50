<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="society_import_start_view_form">
            <field name="model">repertoire.society.import.start</field>
            <field name="type">form</field>
            <field name="name">society_import_start_form</field>
        </record>
        <record model="ir.ui.view" id="society_import_result_view_form">
            <field name="model">repertoire.society.import.result</field>
            <field name="type">form</field>
            <field name="name">society_import_result_form</field>
        </record>
        <record model="ir.action.wizard" id="wizard_society_import">
            <field name="name">Import CISAC's Societies</field>
            <field name="wiz_name">repertoire.society.import</field>
        </record>
        <record model="ir.action-res.group" id="wizard_society_import_group_repertoire_admin">
            <field name="action" ref="wizard_society_import"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <menuitem parent="menu_repertoire_configuration" action="wizard_society_import" sequence="60" id="menu_society_import"/>
    </data>
</tryton>
