<?xml version="1.0"?>
<tree editable="1">
    <field name="rule"/>
    <field name="contribution" expand="1"/>
    <field name="share" sum="1"/>
</tree>
