<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_service_user_confined">
            <field name="text">This user is not allowed to do that. It may call only the methods that were made for it.</field>
        </record>
        <record model="ir.message" id="msg_workers_only">
            <field name="text">Only members of the group Processing may call this.</field>
        </record>
    </data>
</tryton>
