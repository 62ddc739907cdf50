<?xml version="1.0"?>
<form>
    <label name="content"/>
    <field name="content"/>
    <label name="storehouse"/>
    <field name="storehouse"/>
    <label name="inbox"/>
    <field name="inbox"/>
    <label name="verified_at"/>
    <field name="verified_at"/>
    <label name="harddisks"/>
    <field name="harddisks" colspan="3"/>
    <field name="shelved_on" colspan="4" view_ids="archiving.harddisk_view_list_shelf"/>
</form>
