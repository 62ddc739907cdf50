<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="artist_view_form_foreign">
            <field name="model">repertoire.artist</field>
            <field name="inherit" ref="artist_view_form"/>
            <field name="name">foreign_form</field>
        </record>
        <record model="ir.action.act_window" id="act_artist_duplicates">
            <field name="name">Duplicate Artists</field>
            <field name="res_model">repertoire.artist</field>
            <field name="domain" eval="[('has_duplicates', '=', True)]" pyson="1"/>
        </record>
        <menuitem parent="menu_mediation" action="act_artist_duplicates" sequence="30" icon="tryton-list" id="menu_artist_duplicates"/>
        <record model="ir.model.button" id="artist_merge_button">
            <field name="model">repertoire.artist</field>
            <field name="name">merge</field>
            <field name="string">Merge into This</field>
            <field name="confirm">Delete its unclaimed duplicates, and let all references point to this object?</field>
        </record>
        <record model="ir.model.button-res.group" id="artist_merge_button_group_repertoire_admin">
            <field name="button" ref="artist_merge_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>

        <record model="ir.ui.view" id="creation_view_form_foreign">
            <field name="model">repertoire.creation</field>
            <field name="inherit" ref="creation_view_form"/>
            <field name="name">foreign_form</field>
        </record>
        <record model="ir.action.act_window" id="act_creation_duplicates">
            <field name="name">Duplicate Creations</field>
            <field name="res_model">repertoire.creation</field>
            <field name="domain" eval="[('has_duplicates', '=', True)]" pyson="1"/>
        </record>
        <menuitem parent="menu_mediation" action="act_creation_duplicates" sequence="40" icon="tryton-list" id="menu_creation_duplicates"/>
        <record model="ir.model.button" id="creation_merge_button">
            <field name="model">repertoire.creation</field>
            <field name="name">merge</field>
            <field name="string">Merge into This</field>
            <field name="confirm">Delete its unclaimed duplicates, and let all references point to this object?</field>
        </record>
        <record model="ir.model.button-res.group" id="creation_merge_button_group_repertoire_admin">
            <field name="button" ref="creation_merge_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>

        <record model="ir.ui.view" id="artist_view_form_email">
            <field name="model">repertoire.artist</field>
            <field name="inherit" ref="artist_view_form"/>
            <field name="name">artist_form_email</field>
        </record>
    </data>
</tryton>
