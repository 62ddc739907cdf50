<?xml version="1.0"?>
<tree>
    <field name="name" expand="1"/>
    <field name="sound_copies"/>
    <field name="delivery_fault" expand="4"/>
</tree>
