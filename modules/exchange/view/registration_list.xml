<?xml version="1.0"?>
<tree>
    <field name="society"/>
    <field name="code"/>
    <field name="title" expand="1"/>
    <field name="status"/>
    <field name="number"/>
    <field name="is_withheld"/>
    <field name="remarks_text" expand="3"/>
</tree>
