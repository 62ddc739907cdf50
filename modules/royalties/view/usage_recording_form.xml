<?xml version="1.0"?>
<form>
    <label name="file"/>
    <field name="file"/>
    <label name="length"/>
    <field name="length"/>
    <label name="state"/>
    <field name="state"/>
    <label name="erased_at"/>
    <field name="erased_at"/>
    <field name="picture" widget="image" width="900" height="380" colspan="4"/>
</form>
