<?xml version="1.0"?>
<tryton>
    <data>
        <record model="res.group" id="group_dispute_assignee">
            <field name="name">Dispute Assignee</field>
        </record>
        <record model="res.user-res.group" id="user_admin_group_dispute_assignee">
            <field name="user" ref="res.user_admin"/>
            <field name="group" ref="group_dispute_assignee"/>
        </record>
        <record model="ir.ui.icon" id="mediation_icon">
            <field name="name">society-mediation</field>
            <field name="path">icons/society-mediation.svg</field>
        </record>
        <menuitem name="Mediation" sequence="15" icon="society-mediation" id="menu_mediation"/>
        <record model="ir.ui.menu-res.group" id="menu_mediation_group_repertoire_admin">
            <field name="menu" ref="menu_mediation"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
        <record model="ir.ui.menu-res.group" id="menu_mediation_group_dispute_assignee">
            <field name="menu" ref="menu_mediation"/>
            <field name="group" ref="group_dispute_assignee"/>
        </record>
    </data>
</tryton>
