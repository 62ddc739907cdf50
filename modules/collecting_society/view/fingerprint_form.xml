<?xml version="1.0"?>
<form>
    <label name="content"/>
    <field name="content"/>
    <label name="create_date" string="Added:"/>
    <field name="create_date"/>
    <label name="algorithm"/>
    <field name="algorithm"/>
    <label name="version"/>
    <field name="version"/>
    <label name="match_count"/>
    <field name="match_count"/>
    <label name="best_match"/>
    <field name="best_match"/>
    <label name="last_match"/>
    <field name="last_match"/>
    <label name="shard"/>
    <field name="shard"/>
    <label name="representative"/>
    <field name="representative"/>
    <field name="members" colspan="4"/>
</form>
