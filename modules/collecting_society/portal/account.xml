<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="web_user_view_form_account">
            <field name="model">web.user</field>
            <field name="inherit" ref="web_user.user_view_form"/>
            <field name="name">web_user_form_account</field>
        </record>
        <record model="ir.ui.view" id="erasure_request_view_list">
            <field name="model">web.user</field>
            <field name="type">tree</field>
            <field name="priority" eval="30"/>
            <field name="name">erasure_request_list</field>
        </record>
        <record model="ir.action.act_window" id="act_erasure_request">
            <field name="name">Requests for Erasure</field>
            <field name="res_model">web.user</field>
            <field name="domain" eval="[('erasure_requested_at', '!=', None)]" pyson="1"/>
            <field name="order" eval="[('erasure_requested_at', 'ASC'), ('id', 'ASC')]" pyson="1"/>
        </record>
        <record model="ir.action.act_window.view" id="act_erasure_request_view_list">
            <field name="sequence" eval="10"/>
            <field name="view" ref="erasure_request_view_list"/>
            <field name="act_window" ref="act_erasure_request"/>
        </record>
        <record model="ir.action.act_window.view" id="act_erasure_request_view_form">
            <field name="sequence" eval="20"/>
            <field name="view" ref="web_user.user_view_form"/>
            <field name="act_window" ref="act_erasure_request"/>
        </record>
        <menuitem parent="menu_web_user" action="act_erasure_request" sequence="10" icon="tryton-list" id="menu_erasure_request"/>

        <record model="ir.model.button" id="web_user_refuse_erasure_button">
            <field name="model">web.user</field>
            <field name="name">refuse_erasure</field>
            <field name="string">Refuse the Erasure</field>
            <field name="confirm">Close the request without erasing? The web user is told, and must get your reasons from you.</field>
        </record>
        <record model="ir.model.button-res.group" id="web_user_refuse_erasure_button_group_repertoire_admin">
            <field name="button" ref="web_user_refuse_erasure_button"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>

        <!-- With this, somebody could set a token that they know. -->
        <record model="ir.model.field.access" id="access_web_user_new_email_token_hash">
            <field name="model">web.user</field>
            <field name="field">new_email_token_hash</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
        </record>
    </data>
</tryton>
