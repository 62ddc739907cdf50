<?xml version="1.0"?>
<form>
    <label name="writer"/>
    <field name="writer"/>
    <label name="code"/>
    <field name="code"/>
    <label name="publisher"/>
    <field name="publisher"/>
    <label name="share"/>
    <field name="share"/>
    <label name="start_date"/>
    <field name="start_date"/>
    <label name="end_date"/>
    <field name="end_date"/>
    <label name="territory"/>
    <field name="territory"/>
    <label name="excluded"/>
    <field name="excluded"/>
    <label name="categories" yalign="0"/>
    <field name="categories" colspan="3" yexpand="0" height="130"/>
    <label name="whole_catalogue"/>
    <field name="whole_catalogue"/>
    <field name="works" colspan="4"/>
    <label name="state"/>
    <field name="state"/>
    <label name="decided_at"/>
    <field name="decided_at"/>
    <label name="requested_by"/>
    <field name="requested_by"/>
    <label name="granted_by"/>
    <field name="granted_by"/>
    <group id="buttons" col="-1" colspan="4">
        <button name="contest" icon="tryton-warning"/>
        <button name="decline" icon="tryton-cancel"/>
        <button name="confirm" icon="tryton-ok"/>
    </group>
</form>
