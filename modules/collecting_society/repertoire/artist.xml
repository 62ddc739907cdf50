<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="artist_view_list">
            <field name="model">repertoire.artist</field>
            <field name="type">tree</field>
            <field name="name">artist_list</field>
        </record>
        <record model="ir.ui.view" id="artist_view_form">
            <field name="model">repertoire.artist</field>
            <field name="type">form</field>
            <field name="name">artist_form</field>
        </record>

        <record model="ir.action.act_window" id="act_artist">
            <field name="name">Artists</field>
            <field name="res_model">repertoire.artist</field>
        </record>
        <menuitem parent="menu_repertoire" action="act_artist" sequence="10" icon="tryton-list" id="menu_artist"/>

        <record model="ir.model.access" id="access_artist">
            <field name="model">repertoire.artist</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_artist_repertoire_admin">
            <field name="model">repertoire.artist</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_artist_member">
            <field name="model">repertoire.artist.member</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_artist_member_repertoire_admin">
            <field name="model">repertoire.artist.member</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_artist_web_user">
            <field name="model">repertoire.artist-web.user</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_artist_web_user_repertoire_admin">
            <field name="model">repertoire.artist-web.user</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
    </data>
</tryton>
