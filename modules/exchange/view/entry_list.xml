<?xml version="1.0"?>
<tree>
    <field name="number"/>
    <field name="title" expand="1"/>
    <field name="status"/>
    <field name="code"/>
    <field name="remarks_text" expand="3"/>
</tree>
