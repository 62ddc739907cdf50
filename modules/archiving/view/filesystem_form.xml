<?xml version="1.0"?>
<form>
    <label name="harddisk"/>
    <field name="harddisk"/>
    <label name="label"/>
    <field name="label"/>
    <label name="partition_number"/>
    <field name="partition_number"/>
    <label name="raid_type"/>
    <field name="raid_type"/>
    <label name="raid_number"/>
    <field name="raid_number"/>
    <label name="raid_total"/>
    <field name="raid_total"/>
    <label name="uuid_partition"/>
    <field name="uuid_partition"/>
    <label name="uuid_raid"/>
    <field name="uuid_raid"/>
    <label name="uuid_raid_sub"/>
    <field name="uuid_raid_sub"/>
    <label name="uuid_crypto"/>
    <field name="uuid_crypto"/>
    <label name="uuid_lvm"/>
    <field name="uuid_lvm"/>
    <label name="uuid_filesystem"/>
    <field name="uuid_filesystem"/>
    <label name="filled_at"/>
    <field name="filled_at"/>
    <label name="closed"/>
    <field name="closed"/>
    <field name="checksums" colspan="4"/>
</form>
