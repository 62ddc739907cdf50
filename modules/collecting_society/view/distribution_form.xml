<?xml version="1.0"?>
<form>
    <label name="id" string="Number"/>
    <field name="id" grouping="0" readonly="1"/>
    <newline/>
    <label name="start_date"/>
    <field name="start_date"/>
    <label name="end_date"/>
    <field name="end_date"/>
    <label name="country"/>
    <field name="country"/>
    <label name="region"/>
    <field name="region"/>
    <label name="category"/>
    <field name="category" widget="selection"/>
    <label name="state"/>
    <field name="state"/>
    <label name="frozen_at"/>
    <field name="frozen_at"/>
    <label name="frozen_by"/>
    <field name="frozen_by"/>
    <label name="creation_count"/>
    <field name="creation_count"/>
    <label name="held_count"/>
    <field name="held_count"/>
    <label name="left_out_count"/>
    <field name="left_out_count"/>
    <label name="supplements"/>
    <field name="supplements"/>
    <group id="buttons" col="-1" colspan="4">
        <link name="collecting_society.act_distribution_line" icon="tryton-list"/>
        <button name="supplement" icon="tryton-add"/>
        <button name="freeze" icon="tryton-ok"/>
    </group>
</form>
