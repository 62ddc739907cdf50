<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.message" id="msg_repertoire_unique">
            <field name="text">Another record has this code. Choose a different one.</field>
        </record>
        <record model="ir.message" id="msg_workflow_immutable">
            <field name="text">A record of “%(model)s” is evidence. Nobody can write, change or delete it.</field>
        </record>
        <record model="ir.message" id="msg_workflow_search_text">
            <field name="text">The search must be a text of up to %(limit)s characters.</field>
        </record>
        <record model="ir.message" id="msg_workflow_page">
            <field name="text">“%(field)s” must be a whole number from 0 to %(limit)s.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_found">
            <field name="text">“%(value)s” was not found. Check the code.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_validated">
            <field name="text">Log in with a validated email address first.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_an_email">
            <field name="text">“%(value)s” is not an email address. It looks like name@example.org.</field>
        </record>
        <record model="ir.message" id="msg_workflow_motivation">
            <field name="text">Say why you ask for this, in a text of up to %(limit)s characters without control characters.</field>
        </record>
    </data>
</tryton>
