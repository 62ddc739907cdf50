<?xml version="1.0"?>
<form>
    <label name="until"/>
    <field name="until"/>
    <label name="code"/>
    <field name="code"/>
    <label name="state"/>
    <field name="state"/>
    <label name="previous"/>
    <field name="previous"/>
    <field name="error" colspan="4" height="60" yexpand="0"/>
    <group id="totals" col="6" colspan="4">
        <label name="received"/>
        <field name="received"/>
        <label name="deducted"/>
        <field name="deducted"/>
        <label name="credited"/>
        <field name="credited"/>
        <label name="held"/>
        <field name="held"/>
        <label name="unidentified"/>
        <field name="unidentified"/>
    </group>
    <notebook colspan="4">
        <page name="credits">
            <field name="credits" colspan="4"/>
        </page>
        <page name="holds">
            <field name="holds" colspan="4"/>
        </page>
        <page name="rest">
            <field name="rest" colspan="4"/>
        </page>
        <page name="parts">
            <field name="parts" colspan="4"/>
        </page>
        <page id="posting" string="Posting">
            <label name="calculated_by"/>
            <field name="calculated_by"/>
            <label name="posted_by"/>
            <field name="posted_by"/>
            <label name="posted_at"/>
            <field name="posted_at"/>
            <label name="move"/>
            <field name="move"/>
        </page>
    </notebook>
    <group id="buttons" col="-1" colspan="4">
        <button name="calculate" icon="tryton-refresh"/>
        <button name="post" icon="tryton-ok"/>
    </group>
</form>
