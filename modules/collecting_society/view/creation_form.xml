<?xml version="1.0"?>
<form>
    <label name="title"/>
    <field name="title"/>
    <label name="code"/>
    <field name="code"/>
    <label name="artist"/>
    <field name="artist"/>
    <label name="license"/>
    <field name="license" widget="selection"/>
    <label name="isrc"/>
    <field name="isrc"/>
    <label name="iswc"/>
    <field name="iswc"/>
    <label name="duration"/>
    <field name="duration"/>
    <label name="measured_duration"/>
    <field name="measured_duration"/>
    <label name="language"/>
    <field name="language"/>
    <label name="identifier_clash"/>
    <field name="identifier_clash"/>
    <notebook colspan="4">
        <page name="rights">
            <field name="rights" colspan="4" view_ids="collecting_society.right_view_list_of_object"/>
        </page>
        <page name="tariff_categories">
            <field name="tariff_categories" colspan="4"/>
        </page>
        <page name="contents">
            <field name="contents" colspan="4"/>
        </page>
        <page name="releases">
            <field name="releases" colspan="4" view_ids="collecting_society.release_track_view_list_of_creation"/>
        </page>
        <page name="originals">
            <field name="originals" colspan="4"/>
        </page>
        <page name="derivatives">
            <field name="derivatives" colspan="4"/>
        </page>
        <page string="Also Known As" id="also_known_as" col="2">
            <separator name="other_titles" colspan="2"/>
            <field name="other_titles" colspan="2" yexpand="0" height="80"/>
            <field name="other_isrcs"/>
            <field name="work_numbers"/>
        </page>
        <page name="lyrics">
            <field name="lyrics" colspan="4"/>
        </page>
        <page name="administrators">
            <field name="administrators" colspan="4"/>
        </page>
    </notebook>
</form>
