<?xml version="1.0"?>
<form>
    <label name="tariff"/>
    <field name="tariff"/>
    <label name="start_date"/>
    <field name="start_date"/>
    <label name="sharing"/>
    <field name="sharing"/>
    <label name="weighing"/>
    <field name="weighing"/>
    <label name="is_commercial"/>
    <field name="is_commercial"/>
    <label name="is_statutory"/>
    <field name="is_statutory"/>
    <label name="surcharge"/>
    <field name="surcharge"/>
    <label name="is_used"/>
    <field name="is_used"/>
    <notebook colspan="4">
        <page name="parameters">
            <field name="parameters" colspan="4"/>
        </page>
        <page name="steps">
            <field name="steps" colspan="4"/>
        </page>
        <page name="key">
            <field name="key" colspan="4"/>
        </page>
    </notebook>
    <group id="buttons" col="-1" colspan="4">
        <button name="try_out" icon="tryton-launch"/>
    </group>
</form>
