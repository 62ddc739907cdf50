<?xml version="1.0"?>
<tree>
    <field name="code" width="125"/>
    <field name="title" expand="1"/>
    <field name="society"/>
    <field name="status" width="150"/>
    <field name="number"/>
    <field name="is_withheld"/>
    <field name="remarks_text" expand="2"/>
</tree>
