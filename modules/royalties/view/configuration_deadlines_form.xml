<?xml version="1.0"?>
<data>
    <xpath expr="//separator[@id='limits']" position="before">
        <separator id="deadlines" string="Deadlines" colspan="4"/>
        <label name="distribute_months"/>
        <field name="distribute_months"/>
        <label name="list_months"/>
        <field name="list_months"/>
        <label name="publish_months"/>
        <field name="publish_months"/>
        <label name="decide_months"/>
        <field name="decide_months"/>
        <label name="warning_days"/>
        <field name="warning_days"/>
    </xpath>
</data>
