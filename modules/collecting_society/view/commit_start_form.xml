<?xml version="1.0"?>
<form col="2">
    <separator name="scope" colspan="2"/>
    <field name="scope" colspan="2"/>
    <field name="releases"/>
    <field name="creations"/>
</form>
