<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_workflow_in_use">
            <field name="text">Other objects refer to “%(record)s”. Remove it from them first.</field>
        </record>
        <record model="ir.message" id="msg_workflow_forbidden">
            <field name="text">You do not administer “%(record)s”. Claim it, if it is yours.</field>
        </record>
        <record model="ir.message" id="msg_workflow_required">
            <field name="text">“%(record)s” needs a value for “%(field)s”.</field>
        </record>
        <record model="ir.message" id="msg_workflow_unknown_field">
            <field name="text">There is no field “%(field)s”. Check its spelling.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_a_dict">
            <field name="text">The values must be an object of field names and values.</field>
        </record>
        <record model="ir.message" id="msg_workflow_codes">
            <field name="text">The codes must be a list of up to %(limit)s.</field>
        </record>
        <record model="ir.message" id="msg_mail_no_address">
            <field name="text">The web user's email is no valid address.</field>
        </record>
        <record model="ir.message" id="msg_reason_party_replaced">
            <field name="text">Its party was replaced with another.</field>
        </record>
    </data>
</tryton>
