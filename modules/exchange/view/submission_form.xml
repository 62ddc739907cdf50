<?xml version="1.0"?>
<form>
    <label name="title"/>
    <field name="title"/>
    <label name="state"/>
    <field name="state"/>
    <label name="client"/>
    <field name="client"/>
    <label name="number"/>
    <field name="number"/>
    <label name="creation"/>
    <field name="creation"/>
    <label name="file"/>
    <field name="file"/>
    <separator name="shares" colspan="4"/>
    <field name="shares" colspan="4"/>
    <field name="rights" colspan="4" view_ids="collecting_society.right_view_list_of_object"/>
    <group id="buttons" colspan="4" col="-1">
        <button name="dismiss" icon="tryton-cancel"/>
        <button name="register_apart" icon="tryton-add"/>
    </group>
</form>
