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

        <!-- Both groups start on the Overview. -->
        <record model="ir.model.access" id="access_repertoire_waiting_licensing">
            <field name="model">repertoire.waiting</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_repertoire_waiting_accountant">
            <field name="model">repertoire.waiting</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_repertoire_statistics_upload_licensing">
            <field name="model">repertoire.statistics.upload</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_repertoire_statistics_upload_accountant">
            <field name="model">repertoire.statistics.upload</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_repertoire_statistics_storage_licensing">
            <field name="model">repertoire.statistics.storage</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_repertoire_statistics_storage_accountant">
            <field name="model">repertoire.statistics.storage</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.ui.menu-res.group" id="menu_overview_group_licensing">
            <field name="menu" ref="collecting_society.menu_overview"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="ir.ui.menu-res.group" id="menu_overview_group_accountant">
            <field name="menu" ref="collecting_society.menu_overview"/>
            <field name="group" ref="group_accountant"/>
        </record>

        <!-- The client hides a field whose target the user cannot read. -->
        <record model="ir.model.access" id="access_repertoire_tariff_category_licensing">
            <field name="model">repertoire.tariff_category</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_repertoire_tariff_category_accountant">
            <field name="model">repertoire.tariff_category</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_repertoire_society_accountant">
            <field name="model">repertoire.society</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_repertoire_artist_licensing">
            <field name="model">repertoire.artist</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_account_invoice_line_licensing">
            <field name="model">account.invoice.line</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_account_payment_journal_accountant">
            <field name="model">account.payment.journal</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
    </data>
</tryton>
