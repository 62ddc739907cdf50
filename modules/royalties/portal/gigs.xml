<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="gig_view_list">
            <field name="model">royalties.gig</field>
            <field name="type">tree</field>
            <field name="name">gig_list</field>
        </record>
        <record model="ir.ui.view" id="gig_view_form">
            <field name="model">royalties.gig</field>
            <field name="type">form</field>
            <field name="name">gig_form</field>
        </record>
        <record model="ir.action.act_window" id="act_gig">
            <field name="name">Reported Gigs</field>
            <field name="res_model">royalties.gig</field>
        </record>
        <record model="ir.action.act_window.domain" id="act_gig_domain_reported">
            <field name="name">Reported</field>
            <field name="sequence" eval="10"/>
            <field name="domain" eval="[('state', '=', 'reported')]" pyson="1"/>
            <field name="count" eval="True"/>
            <field name="act_window" ref="act_gig"/>
        </record>
        <record model="ir.action.act_window.domain" id="act_gig_domain_all">
            <field name="name">All</field>
            <field name="sequence" eval="20"/>
            <field name="act_window" ref="act_gig"/>
        </record>
        <menuitem parent="menu_licensing" action="act_gig" sequence="47" icon="tryton-list" id="menu_gig"/>
        <record model="ir.ui.menu-res.group" id="menu_gig_group_licensing">
            <field name="menu" ref="menu_gig"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="ir.model.access" id="access_gig">
            <field name="model">royalties.gig</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.access" id="access_gig_licensing">
            <field name="model">royalties.gig</field>
            <field name="group" ref="group_licensing"/>
            <field name="perm_read" eval="True"/>
            <field name="perm_write" eval="True"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
        <record model="ir.model.button" id="gig_hand_in_button">
            <field name="model">royalties.gig</field>
            <field name="name">hand_in</field>
            <field name="string">Hand In</field>
        </record>
        <record model="ir.model.button-res.group" id="gig_hand_in_button_licensing">
            <field name="button" ref="gig_hand_in_button"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="ir.model.button" id="gig_decline_button">
            <field name="model">royalties.gig</field>
            <field name="name">decline</field>
            <field name="string">Decline</field>
        </record>
        <record model="ir.model.button-res.group" id="gig_decline_button_licensing">
            <field name="button" ref="gig_decline_button"/>
            <field name="group" ref="group_licensing"/>
        </record>
        <record model="ir.message" id="msg_royalties_gig_fixed">
            <field name="text">What a member has reported cannot be changed.</field>
        </record>
        <record model="ir.message" id="msg_royalties_gig_closed">
            <field name="text">The gig %(gig)s is decided already.</field>
        </record>
        <record model="ir.message" id="msg_royalties_gig_needs_charge">
            <field name="text">Choose the charge that the gig %(gig)s belongs to.</field>
        </record>
        <record model="ir.message" id="msg_royalties_gig_has_report">
            <field name="text">This charge has the report %(report)s. If the set is not in it, tick “Beside Its Other Reports”.</field>
        </record>
        <record model="ir.message" id="msg_royalties_gig_needs_artist">
            <field name="text">Commit the artist first.</field>
        </record>
        <record model="ir.message" id="msg_royalties_gig_day">
            <field name="text">Give the day of the gig. It cannot lie in the future.</field>
        </record>
        <record model="ir.message" id="msg_royalties_gig_set_list">
            <field name="text">Give the set list as text, with one song a line and up to %(limit)s characters.</field>
        </record>
    </data>
</tryton>
