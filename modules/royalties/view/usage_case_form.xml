<?xml version="1.0"?>
<form col="6">
    <label name="title"/>
    <field name="title"/>
    <label name="artist"/>
    <field name="artist"/>
    <label name="writers"/>
    <field name="writers"/>
    <label name="duration"/>
    <field name="duration"/>
    <label name="isrc"/>
    <field name="isrc"/>
    <label name="iswc"/>
    <field name="iswc"/>
    <label name="stake"/>
    <field name="stake"/>
    <label name="uses"/>
    <field name="uses"/>
    <label name="state"/>
    <field name="state"/>
    <label name="is_release"/>
    <field name="is_release"/>
    <label name="ean"/>
    <field name="ean"/>
    <label name="has_news"/>
    <field name="has_news"/>
    <label name="choice"/>
    <field name="choice"/>
    <label name="decided_by"/>
    <field name="decided_by"/>
    <label name="decided_at"/>
    <field name="decided_at"/>
    <group id="buttons" col="-1" colspan="6">
        <button name="undo" icon="tryton-undo"/>
        <button name="mark_elsewhere" icon="tryton-cancel"/>
        <button name="look_up" icon="tryton-search"/>
        <button name="accept" icon="tryton-ok"/>
    </group>
    <field name="candidates" colspan="6" view_ids="royalties.usage_card_view_candidates" height="220" yexpand="0"/>
    <notebook colspan="6">
        <page name="player" col="1">
            <field name="player" widget="document" height="130"/>
        </page>
        <page name="claims" col="1">
            <field name="claims"/>
        </page>
        <page name="lines" col="1">
            <field name="lines" view_ids="royalties.usage_item_view_matching"/>
        </page>
    </notebook>
</form>
