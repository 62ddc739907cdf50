<?xml version="1.0"?>
<form>
    <label name="lower_content"/>
    <field name="lower_content"/>
    <label name="higher_content"/>
    <field name="higher_content"/>
    <label name="lower_uploader"/>
    <field name="lower_uploader"/>
    <label name="higher_uploader"/>
    <field name="higher_uploader"/>
    <field name="picture" widget="image" width="800" height="220" colspan="4"/>
    <label name="confidence"/>
    <field name="confidence"/>
    <label name="speed"/>
    <field name="speed"/>
    <label name="state"/>
    <field name="state"/>
    <label name="reviewer"/>
    <field name="reviewer"/>
    <label name="dispute"/>
    <field name="dispute"/>
    <group id="buttons" col="-1" colspan="4">
        <button name="mark_unrelated" icon="tryton-cancel"/>
        <button name="mark_derivative" icon="tryton-link"/>
        <button name="mark_same" icon="tryton-warning"/>
    </group>
    <label name="lower_preview_file"/>
    <field name="lower_preview_file"/>
    <label name="higher_preview_file"/>
    <field name="higher_preview_file"/>
    <field name="lower_player" widget="document" height="90" colspan="2" yexpand="0"/>
    <field name="higher_player" widget="document" height="90" colspan="2" yexpand="0"/>
</form>
