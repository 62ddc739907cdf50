<?xml version="1.0"?>
<tryton>
    <data>
        <menuitem name="Configuration" parent="menu_repertoire" sequence="90" icon="tryton-settings" id="menu_repertoire_configuration"/>

        <record model="ir.ui.view" id="society_view_list">
            <field name="model">repertoire.society</field>
            <field name="type">tree</field>
            <field name="name">society_list</field>
        </record>
        <record model="ir.ui.view" id="society_view_form">
            <field name="model">repertoire.society</field>
            <field name="type">form</field>
            <field name="name">society_form</field>
        </record>
        <record model="ir.action.act_window" id="act_society">
            <field name="name">Collecting Societies</field>
            <field name="res_model">repertoire.society</field>
        </record>
        <menuitem parent="menu_repertoire_configuration" action="act_society" sequence="10" icon="tryton-list" id="menu_society"/>
        <record model="ir.model.access" id="access_society">
            <field name="model">repertoire.society</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_society_repertoire_admin">
            <field name="model">repertoire.society</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.ui.view" id="tariff_category_view_list">
            <field name="model">repertoire.tariff_category</field>
            <field name="type">tree</field>
            <field name="name">term_list</field>
        </record>
        <record model="ir.ui.view" id="tariff_category_view_form">
            <field name="model">repertoire.tariff_category</field>
            <field name="type">form</field>
            <field name="name">term_form</field>
        </record>
        <record model="ir.action.act_window" id="act_tariff_category">
            <field name="name">Tariff Categories</field>
            <field name="res_model">repertoire.tariff_category</field>
        </record>
        <menuitem parent="menu_repertoire_configuration" action="act_tariff_category" sequence="20" icon="tryton-list" id="menu_tariff_category"/>
        <record model="ir.model.access" id="access_tariff_category">
            <field name="model">repertoire.tariff_category</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_tariff_category_repertoire_admin">
            <field name="model">repertoire.tariff_category</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.ui.view" id="instrument_view_list">
            <field name="model">repertoire.instrument</field>
            <field name="type">tree</field>
            <field name="name">term_list</field>
        </record>
        <record model="ir.ui.view" id="instrument_view_form">
            <field name="model">repertoire.instrument</field>
            <field name="type">form</field>
            <field name="name">term_form</field>
        </record>
        <record model="ir.action.act_window" id="act_instrument">
            <field name="name">Instruments</field>
            <field name="res_model">repertoire.instrument</field>
        </record>
        <menuitem parent="menu_repertoire_configuration" action="act_instrument" sequence="30" icon="tryton-list" id="menu_instrument"/>
        <record model="ir.model.access" id="access_instrument">
            <field name="model">repertoire.instrument</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_instrument_repertoire_admin">
            <field name="model">repertoire.instrument</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.ui.view" id="genre_view_list">
            <field name="model">repertoire.genre</field>
            <field name="type">tree</field>
            <field name="name">term_list</field>
        </record>
        <record model="ir.ui.view" id="genre_view_form">
            <field name="model">repertoire.genre</field>
            <field name="type">form</field>
            <field name="name">term_form</field>
        </record>
        <record model="ir.action.act_window" id="act_genre">
            <field name="name">Genres</field>
            <field name="res_model">repertoire.genre</field>
        </record>
        <menuitem parent="menu_repertoire_configuration" action="act_genre" sequence="40" icon="tryton-list" id="menu_genre"/>
        <record model="ir.model.access" id="access_genre">
            <field name="model">repertoire.genre</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_genre_repertoire_admin">
            <field name="model">repertoire.genre</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="False"/>
        </record>
    </data>
</tryton>
