<?xml version="1.0"?>
<data>
    <xpath expr="/form/notebook" position="before">
        <label name="processing_state"/>
        <field name="processing_state"/>
        <label name="uploader"/>
        <field name="uploader"/>
        <label name="rejection_reason"/>
        <field name="rejection_reason"/>
        <newline/>
        <label name="rejection_details"/>
        <field name="rejection_details" colspan="3" yexpand="0" height="60"/>
        <label name="duplicate_of"/>
        <field name="duplicate_of"/>
        <label name="duplicate_score"/>
        <field name="duplicate_score"/>
        <label name="version_of"/>
        <field name="version_of"/>
        <label name="deleted_at"/>
        <field name="deleted_at"/>
        <button name="process_again" icon="tryton-refresh" colspan="4"/>
    </xpath>
    <xpath expr="/form/notebook/page[1]" position="before">
        <page string="Recording" id="recording">
            <field name="waveform" widget="image" width="800" height="44" colspan="4"/>
            <label name="length"/>
            <field name="length"/>
            <label name="channels"/>
            <field name="channels"/>
            <label name="sample_rate"/>
            <field name="sample_rate"/>
            <label name="sample_width"/>
            <field name="sample_width"/>
            <label name="preview_mode"/>
            <field name="preview_mode"/>
            <label name="preview_profile"/>
            <field name="preview_profile"/>
            <label name="preview_begin"/>
            <field name="preview_begin"/>
            <label name="preview_length"/>
            <field name="preview_length"/>
            <field name="preview_ranges" colspan="4"/>
            <label name="preview_file"/>
            <field name="preview_file"/>
            <field name="player" widget="document" height="90" colspan="4" yexpand="0"/>
        </page>
    </xpath>
    <xpath expr="/form/notebook" position="inside">
        <page string="Processing" id="processing">
            <label name="storage_hostname"/>
            <field name="storage_hostname"/>
            <label name="processing_hostname"/>
            <field name="processing_hostname"/>
            <label name="path"/>
            <field name="path"/>
            <label name="ownership_confirmed_at"/>
            <field name="ownership_confirmed_at"/>
            <field name="jobs" colspan="4"/>
            <field name="fingerprint_logs" colspan="4"/>
        </page>
    </xpath>
</data>
