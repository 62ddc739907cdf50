<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="release_view_list">
            <field name="model">repertoire.release</field>
            <field name="type">tree</field>
            <field name="name">release_list</field>
        </record>
        <record model="ir.ui.view" id="release_view_form">
            <field name="model">repertoire.release</field>
            <field name="type">form</field>
            <field name="name">release_form</field>
        </record>

        <record model="ir.action.act_window" id="act_release">
            <field name="name">Releases</field>
            <field name="res_model">repertoire.release</field>
        </record>
        <menuitem parent="menu_repertoire" action="act_release" sequence="20" icon="tryton-list" id="menu_release"/>

        <record model="ir.action.act_window" id="act_release_of_artist">
            <field name="name">Releases</field>
            <field name="res_model">repertoire.release</field>
            <field name="domain" eval="[('artist', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_release_of_artist_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">repertoire.artist,-1</field>
            <field name="action" ref="act_release_of_artist"/>
        </record>

        <record model="ir.ui.view" id="release_track_view_list">
            <field name="model">repertoire.release.track</field>
            <field name="type">tree</field>
            <field name="name">release_track_list</field>
        </record>
        <record model="ir.ui.view" id="release_track_view_form">
            <field name="model">repertoire.release.track</field>
            <field name="type">form</field>
            <field name="name">release_track_form</field>
        </record>
        <record model="ir.ui.view" id="release_track_view_list_of_creation">
            <field name="model">repertoire.release.track</field>
            <field name="type">tree</field>
            <field name="priority" eval="20"/>
            <field name="name">release_track_list_of_creation</field>
        </record>

        <record model="ir.model.access" id="access_release">
            <field name="model">repertoire.release</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_release_repertoire_admin">
            <field name="model">repertoire.release</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_release_track">
            <field name="model">repertoire.release.track</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_release_track_repertoire_admin">
            <field name="model">repertoire.release.track</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_release_artist">
            <field name="model">repertoire.release-repertoire.artist</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_release_artist_repertoire_admin">
            <field name="model">repertoire.release-repertoire.artist</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_release_genre">
            <field name="model">repertoire.release-repertoire.genre</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_release_genre_repertoire_admin">
            <field name="model">repertoire.release-repertoire.genre</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_release_web_user">
            <field name="model">repertoire.release-web.user</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_release_web_user_repertoire_admin">
            <field name="model">repertoire.release-web.user</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
    </data>
</tryton>
