<?xml version="1.0"?>
<tree>
    <field name="harddisk" expand="1"/>
    <field name="partition_number" width="135"/>
    <field name="label" expand="1"/>
    <field name="raid_type"/>
    <field name="raid_number" width="135"/>
    <field name="raid_total"/>
    <field name="filled_at" widget="date"/>
    <field name="closed" width="125"/>
</tree>
