<?xml version="1.0"?>
<data>
    <xpath expr="/form/field[@name='secondary_parties']" position="before">
        <label name="new_email"/>
        <field name="new_email" colspan="3"/>
        <label name="former_emails"/>
        <field name="former_emails" colspan="3" yexpand="0" height="60"/>
        <label name="erasure_requested_at"/>
        <field name="erasure_requested_at"/>
        <button name="refuse_erasure" colspan="2" icon="tryton-cancel"/>
        <label name="erasure_reason"/>
        <field name="erasure_reason" colspan="3" yexpand="0" height="100"/>
    </xpath>
</data>
