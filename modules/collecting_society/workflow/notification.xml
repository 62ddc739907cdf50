<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="notification_view_list">
            <field name="model">repertoire.notification</field>
            <field name="type">tree</field>
            <field name="name">notification_list</field>
        </record>
        <record model="ir.ui.view" id="notification_view_form">
            <field name="model">repertoire.notification</field>
            <field name="type">form</field>
            <field name="name">notification_form</field>
        </record>

        <record model="ir.action.act_window" id="act_notification">
            <field name="name">Notifications</field>
            <field name="res_model">repertoire.notification</field>
        </record>
        <record model="ir.action.act_window.domain" id="act_notification_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="10"/>
            <field name="act_window" ref="act_notification"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_notification_domain_due">
            <field name="name">Mail Due</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('mail_due', '=', True)]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_notification"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_notification_domain_refused">
            <field name="name">Mail Refused</field>
            <field name="sequence" eval="30"/>
            <field name="domain" eval="[('mail_due', '=', False), ('mail_error', '!=', None)]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_notification"/>
        </record>
        <record model="ir.model.button" id="notification_mail_again_button">
            <field name="model">repertoire.notification</field>
            <field name="name">mail_again</field>
            <field name="string">Mail Again</field>
        </record>
        <record model="ir.model.button-res.group" id="notification_mail_again_button_group_repertoire_admin">
            <field name="button" ref="notification_mail_again_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <menuitem parent="menu_mediation" action="act_notification" sequence="50" icon="tryton-list" id="menu_notification"/>

        <record model="ir.action.act_window" id="act_notification_of_user">
            <field name="name">Notifications</field>
            <field name="res_model">repertoire.notification</field>
            <field name="domain" eval="[('web_user', 'in', Eval('active_ids', []))]" pyson="1"/>
        </record>
        <record model="ir.action.keyword" id="act_notification_of_user_keyword">
            <field name="keyword">form_relate</field>
            <field name="model">web.user,-1</field>
            <field name="action" ref="act_notification_of_user"/>
        </record>

        <record model="ir.model.access" id="access_notification">
            <field name="model">repertoire.notification</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_notification_repertoire_admin">
            <field name="model">repertoire.notification</field>
            <field name="group" ref="group_repertoire_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_notification_dispute_assignee">
            <field name="model">repertoire.notification</field>
            <field name="group" ref="group_dispute_assignee"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
    </data>
    <data noupdate="1">
        <record model="ir.cron" id="cron_mail_notifications">
            <field name="method">repertoire.notification|mail</field>
            <field name="interval_number" eval="15"/>
            <field name="interval_type">minutes</field>
        </record>
        <record model="ir.cron" id="cron_remind">
            <field name="method">repertoire.notification|remind</field>
            <field name="interval_number" eval="1"/>
            <field name="interval_type">days</field>
        </record>
    </data>
</tryton>
