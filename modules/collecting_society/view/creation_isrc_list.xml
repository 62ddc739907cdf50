<?xml version="1.0"?>
<tree editable="1">
    <field name="creation" expand="1"/>
    <field name="isrc" expand="1"/>
</tree>
