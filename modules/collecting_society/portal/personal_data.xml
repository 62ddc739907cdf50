<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.message" id="msg_export_section">
            <field name="text">Leave the section out, or give one of: %(names)s.</field>
        </record>

        <!-- Tryton leaves these open to every user. -->
        <record model="ir.model.field.access" id="access_web_user_password_hash">
            <field name="model">web.user</field>
            <field name="field">password_hash</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
        </record>
        <record model="ir.model.field.access" id="access_web_user_email_token">
            <field name="model">web.user</field>
            <field name="field">email_token</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
        </record>
        <record model="ir.model.field.access" id="access_web_user_email_token_admin">
            <field name="model">web.user</field>
            <field name="field">email_token</field>
            <field name="group" ref="res.group_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
        </record>
        <record model="ir.model.field.access" id="access_web_user_reset_password_token">
            <field name="model">web.user</field>
            <field name="field">reset_password_token</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
        </record>
        <record model="ir.model.field.access" id="access_web_user_reset_password_token_admin">
            <field name="model">web.user</field>
            <field name="field">reset_password_token</field>
            <field name="group" ref="res.group_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
        </record>

        <record model="ir.model.access" id="web_user.access_user">
            <field name="perm_read" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_personal_web_user_repertoire_admin">
            <field name="model">web.user</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_personal_web_user_dispute_assignee">
            <field name="model">web.user</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.model.access" id="access_personal_session">
            <field name="model">web.user.session</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_personal_attempt">
            <field name="model">web.user.authenticate.attempt</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.model.access" id="access_personal_party">
            <field name="model">party.party</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_personal_party_party_admin">
            <field name="model">party.party</field>
            <field name="group" ref="party.group_party_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_personal_party_repertoire_admin">
            <field name="model">party.party</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_personal_party_dispute_assignee">
            <field name="model">party.party</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <!-- These mails show a token, with which one can take an account over. -->
        <record model="ir.action-res.group" id="report_email_validation_group_admin">
            <field name="action" ref="web_user.report_email_validation"/>
            <field name="group" ref="res.group_admin"/>
        </record>
        <record model="ir.action-res.group" id="report_email_validation_group_party_admin">
            <field name="action" ref="web_user.report_email_validation"/>
            <field name="group" ref="party.group_party_admin"/>
        </record>
        <record model="ir.action-res.group" id="report_email_reset_password_group_admin">
            <field name="action" ref="web_user.report_email_reset_password"/>
            <field name="group" ref="res.group_admin"/>
        </record>
        <record model="ir.action-res.group" id="report_email_reset_password_group_party_admin">
            <field name="action" ref="web_user.report_email_reset_password"/>
            <field name="group" ref="party.group_party_admin"/>
        </record>

        <!-- Tryton's own entry lies under Administration. -->
        <menuitem parent="menu_repertoire" action="web_user.act_user_form" sequence="70" id="menu_web_user"/>
        <record model="ir.action.act_window" id="act_artist_of_web_user">
            <field name="name">Artists</field>
            <field name="res_model">repertoire.artist</field>
            <field name="domain" eval="[('administrators', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_artist_of_web_user_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">web.user,-1</field>
            <field name="action" ref="act_artist_of_web_user"/>
        </record>
        <record model="ir.action.act_window" id="act_dispute_of_web_user">
            <field name="name">Disputes</field>
            <field name="res_model">repertoire.dispute</field>
            <field name="domain" eval="['OR', ('requester', 'in', Eval('active_ids', [])), ('respondents', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_dispute_of_web_user_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">web.user,-1</field>
            <field name="action" ref="act_dispute_of_web_user"/>
        </record>

        <record model="ir.ui.menu-res.group" id="menu_party_group_repertoire_admin">
            <field name="menu" ref="party.menu_party"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.ui.menu-res.group" id="menu_party_group_party_admin">
            <field name="menu" ref="party.menu_party"/>
            <field name="group" ref="party.group_party_admin"/>
        </record>
    </data>
</tryton>
