<?xml version="1.0"?>
<tryton>
    <data>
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
        <record model="ir.model.field.access" id="access_web_user_reset_password_token">
            <field name="model">web.user</field>
            <field name="field">reset_password_token</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
        </record>
    </data>
</tryton>
