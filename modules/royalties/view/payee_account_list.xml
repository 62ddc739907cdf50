<?xml version="1.0"?>
<tree>
    <field name="payee"/>
    <field name="iban" expand="1"/>
    <field name="start_date"/>
    <field name="is_stopped"/>
    <field name="is_returned"/>
</tree>
