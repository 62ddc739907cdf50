<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_royalties_not_a_line">
            <field name="text">“%(field)s” must be one line of text, of at most %(limit)s characters.</field>
        </record>
        <record model="ir.message" id="msg_royalties_not_a_day">
            <field name="text">“%(value)s” is no day. Write it as 2026-12-31.</field>
        </record>
        <record model="ir.message" id="msg_royalties_not_files">
            <field name="text">Send a set list as text, and files as a list of “name” and “data”, with the data in Base64.</field>
        </record>
        <record model="ir.message" id="msg_royalties_staff_only">
            <field name="text">“%(label)s” is measured, or set by the society. Leave it out, and ask the society if it is wrong.</field>
        </record>
        <record model="ir.message" id="msg_royalties_event_begun">
            <field name="text">The event's day has come, so it can no longer be called off here. Ask the society.</field>
        </record>
        <record model="ir.message" id="msg_royalties_invoiced">
            <field name="text">“%(charge)s” has been invoiced. Ask the society to correct it.</field>
        </record>
        <record model="ir.message" id="msg_royalties_erase_charge">
            <field name="text">The charge %(charge)s is still to be invoiced. Invoice it or cancel its licence first.</field>
        </record>
    </data>
</tryton>
