<?xml version="1.0"?>
<tryton>
    <!-- Parties are closed to all but the groups that need them. Accountants do. -->
    <data depends="account">
        <record model="ir.model.access" id="access_personal_party_account">
            <field name="model">party.party</field>
            <field name="group" ref="account.group_account"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.ui.menu-res.group" id="menu_party_group_account">
            <field name="menu" ref="party.menu_party"/>
            <field name="group" ref="account.group_account"/>
        </record>
        <record model="ir.model.access" id="access_personal_party_account_admin">
            <field name="model">party.party</field>
            <field name="group" ref="account.group_account_admin"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.ui.menu-res.group" id="menu_party_group_account_admin">
            <field name="menu" ref="party.menu_party"/>
            <field name="group" ref="account.group_account_admin"/>
        </record>
    </data>
</tryton>
