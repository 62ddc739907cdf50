<?xml version="1.0"?>
<data>
    <xpath expr="/form" position="inside">
        <separator string="Change Requests" id="requests" colspan="4"/>
        <group id="counts" colspan="4" col="3">
            <label name="open_requests"/>
            <field name="open_requests"/>
            <button name="halt_requests" icon="tryton-cancel"/>
            <label name="halted_requests"/>
            <field name="halted_requests"/>
            <button name="resume_requests" icon="tryton-forward"/>
            <label name="granted_requests"/>
            <field name="granted_requests"/>
            <button name="revert_requests" icon="tryton-undo"/>
        </group>
    </xpath>
</data>
