<?xml version="1.0"?>
<tryton>
    <data>
        <record model="res.group" id="group_licensing">
            <field name="name">Licensing</field>
        </record>
        <record model="res.user-res.group" id="user_admin_group_licensing">
            <field name="user" ref="res.user_admin"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="res.group" id="group_accountant">
            <field name="name">Royalty Accounting</field>
            <field name="parent" ref="account.group_account"/>
        </record>
        <record model="res.user-res.group" id="user_admin_group_accountant">
            <field name="user" ref="res.user_admin"/>
            <field name="group" ref="group_accountant"/>
        </record>

        <record model="ir.ui.icon" id="icon_royalties">
            <field name="name">society-royalties</field>
            <field name="path">icons/society-royalties.svg</field>
        </record>
        <menuitem name="Licensing" sequence="15" icon="society-royalties" id="menu_licensing"/>
        <record model="ir.ui.menu-res.group" id="menu_licensing_group_licensing">
            <field name="menu" ref="menu_licensing"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="ir.ui.menu-res.group" id="menu_licensing_group_accountant">
            <field name="menu" ref="menu_licensing"/>
            <field name="group" ref="group_accountant"/>
        </record>

        <record model="ir.ui.icon" id="icon_distribution">
            <field name="name">society-distribution</field>
            <field name="path">icons/society-distribution.svg</field>
        </record>
        <menuitem name="Royalties" sequence="16" icon="society-distribution" id="menu_distribution"/>
        <record model="ir.ui.menu-res.group" id="menu_distribution_group_accountant">
            <field name="menu" ref="menu_distribution"/>
            <field name="group" ref="group_accountant"/>
        </record>
    </data>
</tryton>
