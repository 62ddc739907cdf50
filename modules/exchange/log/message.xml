<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.message" id="msg_at_line">
            <field name="text">line %(line)s</field>
        </record>
    </data>
</tryton>
