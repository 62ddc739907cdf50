<?xml version="1.0"?>
<data>
    <xpath expr="//button[@name='pay']" position="after">
        <button name="write_off" icon="tryton-clear"/>
    </xpath>
    <xpath expr="//page[@id='payment']" position="after">
        <page id="royalties" string="Royalties">
            <label name="table"/>
            <field name="table"/>
            <label name="bad_debt_move"/>
            <field name="bad_debt_move"/>
        </page>
    </xpath>
</data>
