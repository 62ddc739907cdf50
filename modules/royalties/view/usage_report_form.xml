<?xml version="1.0"?>
<form>
    <label name="licensee"/>
    <field name="licensee"/>
    <label name="code"/>
    <field name="code"/>
    <label name="start_date"/>
    <field name="start_date"/>
    <label name="end_date"/>
    <field name="end_date"/>
    <label name="country"/>
    <field name="country"/>
    <label name="artist"/>
    <field name="artist"/>
    <label name="replaces"/>
    <field name="replaces"/>
    <label name="is_separate"/>
    <field name="is_separate"/>
    <notebook colspan="4">
        <page id="content" string="Content" col="2">
            <field name="files"/>
            <group name="set_list" col="1" yexpand="1" yfill="1">
                <field name="set_list"/>
            </group>
            <field name="remarks" colspan="2"/>
        </page>
        <page id="result" string="Result">
            <label name="format"/>
            <field name="format"/>
            <label name="weighing"/>
            <field name="weighing"/>
            <label name="line_count"/>
            <field name="line_count"/>
            <label name="uses"/>
            <field name="uses"/>
            <label name="revenue"/>
            <field name="revenue"/>
            <label name="arrived"/>
            <field name="arrived"/>
            <label name="first_day"/>
            <field name="first_day"/>
            <label name="last_day"/>
            <field name="last_day"/>
        </page>
    </notebook>
    <group id="links" colspan="4" col="-1">
        <link icon="tryton-list" name="royalties.act_usage_report_items" empty="hide"/>
        <link icon="tryton-list" name="royalties.act_usage_report_lines" empty="hide"/>
    </group>
    <label name="state"/>
    <field name="state"/>
    <group id="buttons" colspan="2" col="-1">
        <button name="assign" icon="tryton-settings"/>
        <button name="submit" icon="tryton-forward"/>
    </group>
</form>
