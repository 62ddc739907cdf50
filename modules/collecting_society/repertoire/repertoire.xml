<?xml version="1.0"?>
<tryton>
    <data>
        <record model="res.group" id="group_repertoire_admin">
            <field name="name">Repertoire Administration</field>
        </record>
        <record model="res.user-res.group" id="user_admin_group_repertoire_admin">
            <field name="user" ref="res.user_admin"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>

        <record model="ir.ui.icon" id="repertoire_icon">
            <field name="name">society-repertoire</field>
            <field name="path">icons/society-repertoire.svg</field>
        </record>
        <menuitem name="Repertoire" sequence="10" icon="society-repertoire" id="menu_repertoire"/>
        <record model="ir.ui.menu-res.group" id="menu_repertoire_group_repertoire_admin">
            <field name="menu" ref="menu_repertoire"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
    </data>
</tryton>
