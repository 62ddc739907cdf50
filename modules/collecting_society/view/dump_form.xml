<?xml version="1.0"?>
<form>
    <label name="content"/>
    <field name="content"/>
    <label name="creation"/>
    <field name="creation"/>
    <label name="state"/>
    <field name="state"/>
    <label name="state_since"/>
    <field name="state_since"/>
    <label name="reason"/>
    <field name="reason" colspan="3"/>
    <label name="client"/>
    <field name="client"/>
    <label name="sender"/>
    <field name="sender"/>
    <label name="received"/>
    <field name="received"/>
    <label name="confirmations"/>
    <field name="confirmations"/>
    <notebook colspan="4">
        <page string="Findings" id="findings">
            <label name="title"/>
            <field name="title"/>
            <label name="artist"/>
            <field name="artist"/>
            <label name="album"/>
            <field name="album"/>
            <label name="codec"/>
            <field name="codec"/>
            <label name="isrc"/>
            <field name="isrc"/>
            <label name="iswc"/>
            <field name="iswc"/>
            <label name="length"/>
            <field name="length"/>
            <label name="channels"/>
            <field name="channels"/>
            <label name="sample_rate"/>
            <field name="sample_rate"/>
            <label name="sample_width"/>
            <field name="sample_width"/>
            <label name="bitrate"/>
            <field name="bitrate"/>
            <label name="overall_bitrate"/>
            <field name="overall_bitrate"/>
            <label name="size"/>
            <field name="size"/>
            <label name="tag_size"/>
            <field name="tag_size"/>
            <label name="overhead"/>
            <group id="overhead" col="2">
                <field name="overhead" factor="100" xexpand="0"/>
                <label name="overhead" string="%" xalign="0.0" xexpand="1"/>
            </group>
            <label name="sound_md5"/>
            <field name="sound_md5"/>
            <label name="sha256"/>
            <field name="sha256" colspan="3"/>
        </page>
        <page name="requests">
            <field name="requests" colspan="4"/>
        </page>
        <page name="senders">
            <field name="senders" colspan="4"/>
        </page>
        <page name="text">
            <field name="text" colspan="4"/>
        </page>
    </notebook>
    <group id="buttons" colspan="4" col="-1">
        <button name="reset" icon="tryton-refresh"/>
        <button name="smite" icon="tryton-cancel"/>
        <button name="forget" icon="tryton-archive"/>
    </group>
</form>
