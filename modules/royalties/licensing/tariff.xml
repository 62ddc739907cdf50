<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="tariff_view_form">
            <field name="model">royalties.tariff</field>
            <field name="type">form</field>
            <field name="name">tariff_form</field>
        </record>
        <record model="ir.ui.view" id="tariff_view_list">
            <field name="model">royalties.tariff</field>
            <field name="type">tree</field>
            <field name="name">tariff_list</field>
        </record>
        <record model="ir.action.act_window" id="act_tariff">
            <field name="name">Tariffs</field>
            <field name="res_model">royalties.tariff</field>
        </record>
        <record model="ir.action.act_window.view" id="act_tariff_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="tariff_view_list"/>
            <field name="act_window" ref="act_tariff"/>
        </record>
        <record model="ir.action.act_window.view" id="act_tariff_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="tariff_view_form"/>
            <field name="act_window" ref="act_tariff"/>
        </record>
        <menuitem parent="menu_licensing_configuration" action="act_tariff" sequence="10" icon="tryton-list" id="menu_tariff"/>
        <record model="ir.model.access" id="access_tariff">
            <field name="model">royalties.tariff</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_tariff_licensing">
            <field name="model">royalties.tariff</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_tariff_accountant">
            <field name="model">royalties.tariff</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.ui.view" id="tariff_version_view_form">
            <field name="model">royalties.tariff.version</field>
            <field name="type">form</field>
            <field name="name">tariff_version_form</field>
        </record>
        <record model="ir.ui.view" id="tariff_version_view_list">
            <field name="model">royalties.tariff.version</field>
            <field name="type">tree</field>
            <field name="name">tariff_version_list</field>
        </record>
        <record model="ir.model.button" id="tariff_version_try_out_button">
            <field name="model">royalties.tariff.version</field>
            <field name="name">try_out</field>
            <field name="string">Try Out</field>
        </record>

        <record model="ir.ui.view" id="tariff_parameter_view_form">
            <field name="model">royalties.tariff.parameter</field>
            <field name="type">form</field>
            <field name="name">tariff_parameter_form</field>
        </record>
        <record model="ir.ui.view" id="tariff_parameter_view_list">
            <field name="model">royalties.tariff.parameter</field>
            <field name="type">tree</field>
            <field name="name">tariff_parameter_list</field>
        </record>
        <record model="ir.ui.view" id="tariff_step_view_form">
            <field name="model">royalties.tariff.step</field>
            <field name="type">form</field>
            <field name="name">tariff_step_form</field>
        </record>
        <record model="ir.ui.view" id="tariff_step_view_list">
            <field name="model">royalties.tariff.step</field>
            <field name="type">tree</field>
            <field name="name">tariff_step_list</field>
        </record>
        <record model="ir.ui.view" id="tariff_band_view_form">
            <field name="model">royalties.tariff.band</field>
            <field name="type">form</field>
            <field name="name">tariff_band_form</field>
        </record>
        <record model="ir.ui.view" id="tariff_band_view_list">
            <field name="model">royalties.tariff.band</field>
            <field name="type">tree</field>
            <field name="name">tariff_band_list</field>
        </record>
        <record model="ir.ui.view" id="tariff_key_view_form">
            <field name="model">royalties.tariff.key</field>
            <field name="type">form</field>
            <field name="name">tariff_key_form</field>
        </record>
        <record model="ir.ui.view" id="tariff_key_view_list">
            <field name="model">royalties.tariff.key</field>
            <field name="type">tree</field>
            <field name="name">tariff_key_list</field>
        </record>

        <record model="ir.ui.view" id="tariff_trial_value_view_form">
            <field name="model">royalties.tariff.trial.value</field>
            <field name="type">form</field>
            <field name="name">tariff_trial_value_form</field>
        </record>
        <record model="ir.ui.view" id="tariff_trial_value_view_list">
            <field name="model">royalties.tariff.trial.value</field>
            <field name="type">tree</field>
            <field name="name">tariff_trial_value_list</field>
        </record>
        <record model="ir.ui.view" id="tariff_trial_start_view_form">
            <field name="model">royalties.tariff.trial.start</field>
            <field name="type">form</field>
            <field name="name">tariff_trial_start_form</field>
        </record>
        <record model="ir.action.wizard" id="wizard_tariff_trial">
            <field name="name">Try Out</field>
            <field name="wiz_name">royalties.tariff.trial</field>
            <field name="model">royalties.tariff.version</field>
        </record>
        <record model="ir.action-res.group" id="wizard_tariff_trial_group_licensing">
            <field name="action" ref="wizard_tariff_trial"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="ir.action-res.group" id="wizard_tariff_trial_group_accountant">
            <field name="action" ref="wizard_tariff_trial"/>
            <field name="group" ref="group_accountant"/>
        </record>
    </data>
</tryton>
