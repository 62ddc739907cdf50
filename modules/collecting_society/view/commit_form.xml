<?xml version="1.0"?>
<data>
    <xpath expr="/form/notebook" position="inside">
        <page name="commit_scope">
            <field name="commit_scope" colspan="4"/>
            <separator name="commit_advice" colspan="4"/>
            <field name="commit_advice" colspan="4"/>
        </page>
        <page name="revisions">
            <field name="revisions" colspan="4"/>
        </page>
    </xpath>
    <xpath expr="/form/notebook" position="after">
        <label name="commit_state"/>
        <field name="commit_state"/>
        <label name="claim_state"/>
        <field name="claim_state"/>
        <label name="revision"/>
        <field name="revision"/>
        <label name="distributed"/>
        <field name="distributed"/>
        <label name="reviewed_by"/>
        <field name="reviewed_by"/>
        <label name="reviewed_at"/>
        <field name="reviewed_at"/>
        <label name="review_reason"/>
        <field name="review_reason" colspan="3" yexpand="0" height="60"/>
        <group id="buttons" col="-1" colspan="4">
            <button name="review" icon="tryton-ok"/>
            <group id="commit" col="-1">
                <button name="commit" icon="tryton-forward"/>
            </group>
        </group>
    </xpath>
</data>
