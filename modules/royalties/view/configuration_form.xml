<?xml version="1.0"?>
<form>
    <label name="company"/>
    <field name="company"/>
    <label name="has_own_chart"/>
    <field name="has_own_chart"/>
    <separator id="accounts" string="Accounts" colspan="4"/>
    <label name="collected_account"/>
    <field name="collected_account"/>
    <label name="suspense_account"/>
    <field name="suspense_account"/>
    <separator id="taxes" string="Taxes" colspan="4"/>
    <label name="tax"/>
    <field name="tax"/>
    <label name="statutory_tax"/>
    <field name="statutory_tax"/>
    <label name="reverse_tax"/>
    <field name="reverse_tax"/>
    <label name="abroad_tax"/>
    <field name="abroad_tax"/>
    <separator id="limits" string="Limits" colspan="4"/>
    <label name="least_supplement"/>
    <field name="least_supplement"/>
</form>
