<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="right_view_list">
            <field name="model">repertoire.right</field>
            <field name="type">tree</field>
            <field name="name">right_list</field>
        </record>
        <record model="ir.ui.view" id="right_view_list_of_object">
            <field name="model">repertoire.right</field>
            <field name="type">tree</field>
            <field name="priority" eval="20"/>
            <field name="name">right_list_of_object</field>
        </record>
        <record model="ir.ui.view" id="right_view_form">
            <field name="model">repertoire.right</field>
            <field name="type">form</field>
            <field name="name">right_form</field>
        </record>

        <record model="ir.action.act_window" id="act_right">
            <field name="name">Rights</field>
            <field name="res_model">repertoire.right</field>
        </record>
        <menuitem parent="menu_repertoire" action="act_right" sequence="40" icon="tryton-list" id="menu_right"/>

        <record model="ir.action.act_window" id="act_right_of_artist">
            <field name="name">Rights</field>
            <field name="res_model">repertoire.right</field>
            <field name="domain" eval="[('holder', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_right_of_artist_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">repertoire.artist,-1</field>
            <field name="action" ref="act_right_of_artist"/>
        </record>

        <record model="ir.model.access" id="access_right">
            <field name="model">repertoire.right</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_right_repertoire_admin">
            <field name="model">repertoire.right</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_right_country_country">
            <field name="model">repertoire.right-country.country</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_right_country_country_repertoire_admin">
            <field name="model">repertoire.right-country.country</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_right_country_region">
            <field name="model">repertoire.right-country.region</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_right_country_region_repertoire_admin">
            <field name="model">repertoire.right-country.region</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_right_instrument">
            <field name="model">repertoire.right-repertoire.instrument</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_right_instrument_repertoire_admin">
            <field name="model">repertoire.right-repertoire.instrument</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>

        <record model="ir.ui.view" id="holders_start_view_form">
            <field name="model">repertoire.holders.start</field>
            <field name="type">form</field>
            <field name="name">holders_start_form</field>
        </record>
        <record model="ir.action.wizard" id="wizard_holders">
            <field name="name">Who Held the Rights?</field>
            <field name="wiz_name">repertoire.holders</field>
        </record>
        <record model="ir.action-res.group" id="wizard_holders_group_repertoire_admin">
            <field name="action" ref="wizard_holders"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.action.keyword" id="wizard_holders_keyword_creation">
            <field name="keyword">form_action</field>
            <field name="model">repertoire.creation,-1</field>
            <field name="action" ref="wizard_holders"/>
        </record>
        <record model="ir.action.keyword" id="wizard_holders_keyword_release">
            <field name="keyword">form_action</field>
            <field name="model">repertoire.release,-1</field>
            <field name="action" ref="wizard_holders"/>
        </record>
    </data>
</tryton>
