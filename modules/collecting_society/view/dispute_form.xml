<?xml version="1.0"?>
<form>
    <label name="code"/>
    <field name="code"/>
    <label name="case"/>
    <field name="case"/>
    <label name="object"/>
    <field name="object"/>
    <label name="object_code"/>
    <field name="object_code"/>
    <label name="requester"/>
    <field name="requester"/>
    <label name="request_party"/>
    <field name="request_party"/>
    <label name="request_time"/>
    <field name="request_time"/>
    <label name="assignee"/>
    <field name="assignee"/>
    <label name="opened_by"/>
    <field name="opened_by"/>
    <label name="whole_catalogue"/>
    <field name="whole_catalogue"/>
    <label name="artist"/>
    <field name="artist"/>
    <newline/>
    <label name="request_text"/>
    <field name="request_text" colspan="3" yexpand="0" height="70"/>
    <group id="changed" col="1" colspan="4">
        <separator name="changed_meanwhile"/>
        <field name="changed_meanwhile" yexpand="0" height="110"/>
        <button name="look_again" icon="tryton-refresh"/>
    </group>
    <label name="resolution"/>
    <field name="resolution" colspan="3" yexpand="0" height="60"/>
    <label name="state"/>
    <field name="state"/>
    <label name="replacing"/>
    <field name="replacing"/>
    <newline/>
    <label name="outcome"/>
    <field name="outcome"/>
    <label name="resolved_time"/>
    <field name="resolved_time"/>
    <label name="by_consent"/>
    <field name="by_consent"/>
    <label name="is_correcting"/>
    <field name="is_correcting"/>
    <group id="buttons" col="-1" colspan="4">
        <button name="finish_correction" icon="tryton-ok"/>
        <group id="assign" col="-1">
            <button name="assign" icon="tryton-forward"/>
        </group>
        <group id="resolve" col="-1">
            <button name="dismiss" icon="tryton-cancel"/>
            <button name="uphold" icon="tryton-ok"/>
        </group>
    </group>
    <notebook colspan="4">
        <page name="proposal">
            <field name="proposal" colspan="4" height="220"/>
        </page>
        <page string="Evidence" id="evidence" col="2">
            <separator name="text_before"/>
            <separator name="text_after"/>
            <field name="text_before" height="220"/>
            <field name="text_after" height="220"/>
        </page>
        <page name="statements">
            <field name="statements" colspan="4"/>
        </page>
        <page string="Held Shares" id="hold">
            <label name="hold"/>
            <field name="hold"/>
            <group id="hold_buttons" col="-1" colspan="2">
                <button name="lift_hold" icon="tryton-clear"/>
                <button name="place_hold" icon="tryton-warning"/>
            </group>
            <field name="held" colspan="4"/>
        </page>
        <page string="Covered Objects" id="covered" col="2">
            <field name="creations"/>
            <field name="releases"/>
        </page>
        <page name="revisions">
            <field name="revisions" colspan="4"/>
        </page>
        <page name="respondents">
            <field name="respondents" colspan="2"/>
            <field name="holders" colspan="2"/>
            <label name="awaited"/>
            <field name="awaited" colspan="3"/>
        </page>
        <page name="comments">
            <field name="comments" colspan="4"/>
        </page>
    </notebook>
</form>
