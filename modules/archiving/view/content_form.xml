<?xml version="1.0"?>
<form>
    <label name="name"/>
    <field name="name"/>
    <label name="uuid"/>
    <field name="uuid"/>
    <label name="mime_type"/>
    <field name="mime_type"/>
    <label name="size"/>
    <field name="size" width="18"/>
    <label name="sha256"/>
    <field name="sha256"/>
    <label name="filesystem_label"/>
    <field name="filesystem_label"/>
    <notebook colspan="4">
        <page name="copies">
            <label name="sound_copies"/>
            <field name="sound_copies"/>
            <label name="lacks_copies"/>
            <field name="lacks_copies"/>
            <field name="copies" colspan="4"/>
            <field name="harddisks" colspan="4" view_ids="archiving.harddisk_view_list_shelf"/>
        </page>
        <page name="checksums">
            <field name="checksums" colspan="4"/>
        </page>
    </notebook>
</form>
