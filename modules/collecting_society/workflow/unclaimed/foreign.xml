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

        <record model="ir.model.button" id="artist_revise_joining_button">
            <field name="model">repertoire.artist</field>
            <field name="name">revise_joining</field>
            <field name="string">Revise Claims and Join</field>
            <field name="confirm">The listed artists are deleted, and their shares, also the held ones, become this artist's. Are they all the same?</field>
        </record>
        <record model="ir.model.button-res.group" id="artist_revise_joining_button_group_repertoire_admin">
            <field name="button" ref="artist_revise_joining_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.ui.view" id="artist_view_form_email">
            <field name="model">repertoire.artist</field>
            <field name="inherit" ref="artist_view_form"/>
            <field name="name">artist_form_email</field>
        </record>

        <record model="ir.ui.view" id="artist_former_code_view_form">
            <field name="model">repertoire.artist.former_code</field>
            <field name="type">form</field>
            <field name="name">artist_former_code_form</field>
        </record>
        <record model="ir.ui.view" id="artist_former_code_view_list">
            <field name="model">repertoire.artist.former_code</field>
            <field name="type">tree</field>
            <field name="name">artist_former_code_list</field>
        </record>
        <record model="ir.action.act_window" id="act_artist_former_code">
            <field name="name">Merged Artists</field>
            <field name="res_model">repertoire.artist.former_code</field>
        </record>
        <menuitem parent="menu_mediation" action="act_artist_former_code" sequence="35" icon="tryton-list" id="menu_artist_former_code"/>
        <record model="ir.model.access" id="access_artist_former_code">
            <field name="model">repertoire.artist.former_code</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_artist_former_code_repertoire_admin">
            <field name="model">repertoire.artist.former_code</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_artist_former_code_dispute_assignee">
            <field name="model">repertoire.artist.former_code</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
    </data>
</tryton>
