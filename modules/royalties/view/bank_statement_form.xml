<?xml version="1.0"?>
<data>
    <xpath expr="/form/notebook" position="before">
        <field name="warnings" colspan="6" height="50" yexpand="0"/>
    </xpath>
</data>
