<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="dispute_open_start_view_form">
            <field name="model">repertoire.dispute.open.start</field>
            <field name="type">form</field>
            <field name="name">dispute_open_start_form</field>
        </record>
        <record model="ir.action.wizard" id="wizard_open_dispute">
            <field name="name">Open a Dispute</field>
            <field name="wiz_name">repertoire.dispute.open</field>
        </record>
        <record model="ir.action-res.group" id="wizard_open_dispute_group_dispute_assignee">
            <field name="action" ref="wizard_open_dispute"/>
            <field name="group" ref="group_dispute_assignee"/>
        </record>
        <record model="ir.action-res.group" id="wizard_open_dispute_group_repertoire_admin">
            <field name="action" ref="wizard_open_dispute"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.action.keyword" id="wizard_open_dispute_keyword_artist">
            <field name="keyword">form_action</field>
            <field name="model">repertoire.artist,-1</field>
            <field name="action" ref="wizard_open_dispute"/>
        </record>
        <record model="ir.action.keyword" id="wizard_open_dispute_keyword_release">
            <field name="keyword">form_action</field>
            <field name="model">repertoire.release,-1</field>
            <field name="action" ref="wizard_open_dispute"/>
        </record>
        <record model="ir.action.keyword" id="wizard_open_dispute_keyword_creation">
            <field name="keyword">form_action</field>
            <field name="model">repertoire.creation,-1</field>
            <field name="action" ref="wizard_open_dispute"/>
        </record>

        <record model="ir.model.button" id="dispute_finish_correction_button">
            <field name="model">repertoire.dispute</field>
            <field name="name">finish_correction</field>
            <field name="string">Finish Correction</field>
            <field name="confirm">Protect the objects again, and release their shares?</field>
        </record>
        <record model="ir.model.button-res.group" id="dispute_finish_correction_button_group_dispute_assignee">
            <field name="button" ref="dispute_finish_correction_button"/>
            <field name="group" ref="group_dispute_assignee"/>
        </record>
        <record model="ir.model.button-res.group" id="dispute_finish_correction_button_group_repertoire_admin">
            <field name="button" ref="dispute_finish_correction_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
    </data>
</tryton>
