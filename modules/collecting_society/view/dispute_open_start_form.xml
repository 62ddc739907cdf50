<?xml version="1.0"?>
<form>
    <label name="case"/>
    <field name="case"/>
    <label name="holds"/>
    <field name="holds"/>
    <label name="whole_catalogue"/>
    <field name="whole_catalogue"/>
    <field name="is_artist" invisible="1" colspan="2"/>
    <separator name="reason" colspan="4"/>
    <field name="reason" colspan="4"/>
</form>
