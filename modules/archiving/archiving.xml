<?xml version="1.0"?>
<tryton>
    <data>
        <record model="res.group" id="group_storehouse">
            <field name="name">Storehouse Staff</field>
        </record>
        <record model="res.user-res.group" id="user_admin_group_storehouse">
            <field name="user" ref="res.user_admin"/>
            <field name="group" ref="group_storehouse"/>
        </record>

        <menuitem name="Archive" sequence="30" icon="tryton-archive" id="menu_archiving"/>
        <record model="ir.ui.menu-res.group" id="menu_archiving_group_storehouse">
            <field name="menu" ref="menu_archiving"/>
            <field name="group" ref="group_storehouse"/>
        </record>

        <record model="ir.model.access" id="access_turnstile">
            <field name="model">archiving.turnstile</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
    </data>
</tryton>
