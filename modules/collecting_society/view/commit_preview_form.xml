<?xml version="1.0"?>
<form col="1">
    <separator name="warnings"/>
    <field name="warnings" yexpand="0" height="120"/>
    <notebook colspan="1">
        <page name="private_text" col="1">
            <field name="private_text" height="360"/>
        </page>
        <page name="public_text" col="1">
            <field name="public_text" height="360"/>
        </page>
    </notebook>
    <field name="version" invisible="1"/>
</form>
