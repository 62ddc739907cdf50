<?xml version="1.0"?>
<form>
    <label name="content"/>
    <field name="content"/>
    <label name="storehouse"/>
    <field name="storehouse"/>
    <label name="verified_at"/>
    <field name="verified_at"/>
</form>
