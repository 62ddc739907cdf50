<?xml version="1.0"?>
<form>
    <label name="name"/>
    <field name="name"/>
    <label name="code"/>
    <field name="code"/>
    <label name="group"/>
    <field name="group"/>
    <label name="party"/>
    <field name="party"/>
    <label name="isni"/>
    <field name="isni"/>
    <label name="ipi_name_number"/>
    <field name="ipi_name_number"/>
    <label name="identifier_clash"/>
    <field name="identifier_clash"/>
    <notebook colspan="4">
        <page name="members">
            <field name="members" colspan="4"/>
        </page>
        <page name="groups">
            <field name="groups" colspan="4"/>
        </page>
        <page string="Profile" id="profile">
            <label name="website"/>
            <field name="website" widget="url" colspan="3"/>
            <group id="texts" col="1" colspan="3" yexpand="1" yfill="1">
                <separator name="other_names"/>
                <field name="other_names" yexpand="0" height="80"/>
                <separator name="description"/>
                <field name="description"/>
            </group>
            <field name="picture" widget="image" width="240" height="240" xexpand="0" yalign="0"/>
        </page>
        <page name="administrators">
            <field name="administrators" colspan="4"/>
        </page>
    </notebook>
</form>
