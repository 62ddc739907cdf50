<?xml version="1.0"?>
<tree>
    <field name="code"/>
    <field name="name" expand="1"/>
    <field name="category"/>
</tree>
