<?xml version="1.0"?>
<form>
    <label name="artist"/>
    <field name="artist"/>
    <label name="share"/>
    <field name="share"/>
</form>
