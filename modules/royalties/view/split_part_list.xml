<?xml version="1.0"?>
<tree editable="1">
    <field name="split" expand="1"/>
    <field name="payee" expand="1"/>
    <field name="share" sum="1"/>
</tree>
