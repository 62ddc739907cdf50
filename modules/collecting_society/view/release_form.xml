<?xml version="1.0"?>
<form>
    <label name="title"/>
    <field name="title"/>
    <label name="code"/>
    <field name="code"/>
    <label name="artist"/>
    <field name="artist"/>
    <label name="kind"/>
    <field name="kind"/>
    <label name="label"/>
    <field name="label"/>
    <label name="catalog_number"/>
    <field name="catalog_number"/>
    <label name="ean"/>
    <field name="ean"/>
    <label name="release_date"/>
    <field name="release_date"/>
    <label name="identifier_clash"/>
    <field name="identifier_clash"/>
    <label name="release_year"/>
    <field name="release_year" grouping="0"/>
    <notebook colspan="4">
        <page name="tracks">
            <field name="tracks" colspan="4"/>
        </page>
        <page name="split_artists">
            <field name="split_artists" colspan="4"/>
        </page>
        <page name="rights">
            <field name="rights" colspan="4" view_ids="collecting_society.right_view_list_of_object"/>
        </page>
        <page name="genres">
            <field name="genres" colspan="4"/>
        </page>
        <page name="administrators">
            <field name="administrators" colspan="4"/>
        </page>
    </notebook>
</form>
