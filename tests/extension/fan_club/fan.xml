<?xml version="1.0"?>
<tryton>
    <data>
        <record model="res.group" id="group_mailer">
            <field name="name">Fan Mailer</field>
        </record>
        <record model="ir.action.act_window" id="act_unreachable">
            <field name="name">Fans Without an Email</field>
            <field name="res_model">fan_club.fan</field>
            <field name="domain" eval="[('email', '=', None)]" pyson="1"/>
        </record>
    </data>
</tryton>
