<?xml version="1.0"?>
<form>
    <label name="code"/>
    <field name="code"/>
    <label name="closed"/>
    <field name="closed"/>
    <label name="size"/>
    <field name="size" width="18"/>
    <label name="capacity"/>
    <field name="capacity" width="18"/>
    <field name="filesystems" colspan="4"/>
    <button name="close" icon="tryton-ok" colspan="4"/>
</form>
