<?xml version="1.0"?>
<tree editable="1" sequence="sequence">
    <field name="content" expand="1"/>
    <field name="begin"/>
    <field name="end"/>
    <field name="crossfade"/>
</tree>
