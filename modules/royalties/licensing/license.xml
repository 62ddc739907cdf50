<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="licensee_view_form">
            <field name="model">royalties.licensee</field>
            <field name="type">form</field>
            <field name="name">licensee_form</field>
        </record>
        <record model="ir.ui.view" id="licensee_view_list">
            <field name="model">royalties.licensee</field>
            <field name="type">tree</field>
            <field name="name">licensee_list</field>
        </record>
        <record model="ir.action.act_window" id="act_licensee">
            <field name="name">Licensees</field>
            <field name="res_model">royalties.licensee</field>
        </record>
        <record model="ir.action.act_window.view" id="act_licensee_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="licensee_view_list"/>
            <field name="act_window" ref="act_licensee"/>
        </record>
        <record model="ir.action.act_window.view" id="act_licensee_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="licensee_view_form"/>
            <field name="act_window" ref="act_licensee"/>
        </record>
        <menuitem parent="menu_licensing" action="act_licensee" sequence="10" icon="tryton-list" id="menu_licensee"/>
        <record model="ir.model.access" id="access_licensee">
            <field name="model">royalties.licensee</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_licensee_licensing">
            <field name="model">royalties.licensee</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_licensee_accountant">
            <field name="model">royalties.licensee</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_web_user_licensing">
            <field name="model">web.user</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.ui.view" id="license_view_form">
            <field name="model">royalties.license</field>
            <field name="type">form</field>
            <field name="name">license_form</field>
        </record>
        <record model="ir.ui.view" id="license_view_list">
            <field name="model">royalties.license</field>
            <field name="type">tree</field>
            <field name="name">license_list</field>
        </record>
        <record model="ir.action.act_window" id="act_license">
            <field name="name">Licences</field>
            <field name="res_model">royalties.license</field>
        </record>
        <record model="ir.action.act_window.view" id="act_license_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="license_view_list"/>
            <field name="act_window" ref="act_license"/>
        </record>
        <record model="ir.action.act_window.view" id="act_license_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="license_view_form"/>
            <field name="act_window" ref="act_license"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_license_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="10"/>
            <field name="act_window" ref="act_license"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_license_domain_events">
            <field name="name">Events</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('period', '=', 'once')]" pyson="1"/>
            <field name="act_window" ref="act_license"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_license_domain_standing">
            <field name="name">Standing</field>
            <field name="sequence" eval="30"/>
            <field name="domain" eval="[('period', '!=', 'once')]" pyson="1"/>
            <field name="act_window" ref="act_license"/>
        </record>
        <menuitem parent="menu_licensing" action="act_license" sequence="20" icon="tryton-list" id="menu_license"/>
        <record model="ir.model.access" id="access_license">
            <field name="model">royalties.license</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_license_licensing">
            <field name="model">royalties.license</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_license_accountant">
            <field name="model">royalties.license</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.ui.view" id="license_value_view_form">
            <field name="model">royalties.license.value</field>
            <field name="type">form</field>
            <field name="name">license_value_form</field>
        </record>
        <record model="ir.ui.view" id="license_value_view_list">
            <field name="model">royalties.license.value</field>
            <field name="type">tree</field>
            <field name="name">license_value_list</field>
        </record>
        <record model="ir.model.access" id="access_license_value">
            <field name="model">royalties.license.value</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_license_value_licensing">
            <field name="model">royalties.license.value</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="True"/>
            <field name="perm_delete" eval="True"/>
        </record>
        <record model="ir.model.access" id="access_license_value_accountant">
            <field name="model">royalties.license.value</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>

        <record model="ir.ui.view" id="charge_view_form">
            <field name="model">royalties.charge</field>
            <field name="type">form</field>
            <field name="name">charge_form</field>
        </record>
        <record model="ir.ui.view" id="charge_view_list">
            <field name="model">royalties.charge</field>
            <field name="type">tree</field>
            <field name="name">charge_list</field>
        </record>
        <record model="ir.action.act_window" id="act_charge">
            <field name="name">Charges</field>
            <field name="res_model">royalties.charge</field>
        </record>
        <record model="ir.action.act_window.view" id="act_charge_view1">
            <field name="sequence" eval="10"/>
            <field name="view" ref="charge_view_list"/>
            <field name="act_window" ref="act_charge"/>
        </record>
        <record model="ir.action.act_window.view" id="act_charge_view2">
            <field name="sequence" eval="20"/>
            <field name="view" ref="charge_view_form"/>
            <field name="act_window" ref="act_charge"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_charge_domain_due">
            <field name="name">To Invoice</field>
            <field name="sequence" eval="10"/>
            <field name="domain" eval="[('state', '=', 'due')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_charge"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_charge_domain_waiting">
            <field name="name">Waiting</field>
            <field name="sequence" eval="20"/>
            <field name="domain" eval="[('state', '=', 'waiting')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_charge"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_charge_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="30"/>
            <field name="act_window" ref="act_charge"/>
        </record>
        <menuitem parent="menu_licensing" action="act_charge" sequence="30" icon="tryton-list" id="menu_charge"/>
        <record model="ir.model.access" id="access_charge">
            <field name="model">royalties.charge</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_charge_licensing">
            <field name="model">royalties.charge</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_charge_accountant">
            <field name="model">royalties.charge</field>
            <field name="group" ref="group_accountant"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
    </data>
</tryton>
