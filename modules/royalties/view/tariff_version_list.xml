<?xml version="1.0"?>
<tree>
    <field name="tariff" expand="1"/>
    <field name="start_date"/>
    <field name="sharing"/>
    <field name="weighing"/>
    <field name="is_used"/>
    <button name="try_out"/>
</tree>
