<?xml version="1.0"?>
<tree>
    <field name="content" expand="1"/>
    <field name="create_date" widget="date" string="Added"/>
    <field name="match_count"/>
    <field name="best_match"/>
    <field name="last_match" widget="date"/>
    <field name="representative" expand="1"/>
    <field name="version"/>
    <field name="shard"/>
</tree>
