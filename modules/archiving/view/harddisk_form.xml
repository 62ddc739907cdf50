<?xml version="1.0"?>
<form>
    <label name="storehouse"/>
    <field name="storehouse"/>
    <label name="position"/>
    <field name="position"/>
    <label name="label"/>
    <field name="label"/>
    <label name="version"/>
    <field name="version"/>
    <label name="usage_state"/>
    <field name="usage_state"/>
    <label name="online"/>
    <field name="online"/>
    <label name="health_state"/>
    <field name="health_state"/>
    <label name="next_test"/>
    <field name="next_test"/>
    <label name="progress"/>
    <field name="progress"/>
    <notebook colspan="4">
        <page name="filesystems">
            <field name="filesystems" colspan="4"/>
        </page>
        <page name="tests">
            <field name="tests" colspan="4"/>
        </page>
        <page id="identity" string="UUIDs and Checksum">
            <label name="uuid_host"/>
            <field name="uuid_host"/>
            <label name="uuid_harddisk"/>
            <field name="uuid_harddisk"/>
            <label name="metadata_begin"/>
            <field name="metadata_begin" width="18"/>
            <label name="metadata_end"/>
            <field name="metadata_end" width="18"/>
            <label name="creator"/>
            <field name="creator"/>
            <label name="finalized_at"/>
            <field name="finalized_at"/>
            <field name="checksums" colspan="4"/>
        </page>
    </notebook>
    <label name="closed"/>
    <field name="closed"/>
    <button name="finalize" icon="tryton-ok" colspan="2"/>
</form>
