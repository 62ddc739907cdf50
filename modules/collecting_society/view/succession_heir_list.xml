<?xml version="1.0"?>
<tree editable="1">
    <field name="artist" expand="1"/>
    <field name="share"/>
</tree>
