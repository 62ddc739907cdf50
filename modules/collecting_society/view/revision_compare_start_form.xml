<?xml version="1.0"?>
<form>
    <label name="older"/>
    <field name="older"/>
    <label name="newer"/>
    <field name="newer"/>
    <field name="changes" colspan="4" height="400"/>
</form>
