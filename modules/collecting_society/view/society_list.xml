<?xml version="1.0"?>
<tree>
    <field name="name" expand="1"/>
    <field name="code"/>
    <field name="cisac_number"/>
    <field name="party" expand="1"/>
</tree>
