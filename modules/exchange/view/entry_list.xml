<?xml version="1.0"?>
<tree>
    <field name="number"/>
    <field name="title" expand="1"/>
    <field name="status" width="190"/>
    <field name="code" width="125"/>
    <field name="remarks_text" expand="3"/>
</tree>
