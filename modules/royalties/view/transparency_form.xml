<?xml version="1.0"?>
<form>
    <label name="year"/>
    <field name="year" grouping="0"/>
    <label name="published_on"/>
    <field name="published_on"/>
    <notebook colspan="4">
        <page name="activities">
            <field name="activities" colspan="4"/>
        </page>
        <page name="delays">
            <field name="delays" colspan="4"/>
        </page>
        <page name="funds">
            <field name="funds" colspan="4"/>
        </page>
    </notebook>
    <group id="buttons" col="-1" colspan="4">
        <button name="publish" icon="tryton-ok"/>
    </group>
</form>
