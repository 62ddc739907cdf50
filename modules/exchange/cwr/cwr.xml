<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="society_view_form">
            <field name="model">repertoire.society</field>
            <field name="inherit" ref="collecting_society.society_view_form"/>
            <field name="name">society_form</field>
        </record>
        <record model="ir.ui.view" id="deposit_view_form">
            <field name="model">repertoire.deposit</field>
            <field name="inherit" ref="collecting_society.deposit_view_form"/>
            <field name="name">deposit_form</field>
        </record>
    </data>
</tryton>
