<?xml version="1.0"?>
<data>
    <xpath expr="/form/field[@name='artist']" position="after">
        <label name="original"/>
        <field name="original"/>
        <label name="later_wins"/>
        <field name="later_wins"/>
    </xpath>
    <xpath expr="/form/notebook/page[@id='evidence']" position="before">
        <page string="Recordings" id="recordings" col="2">
            <field name="picture" widget="image" width="800" height="220" colspan="2"/>
            <separator name="earlier_player"/>
            <separator name="later_player"/>
            <field name="earlier_player" widget="document" height="90" yexpand="0"/>
            <field name="later_player" widget="document" height="90" yexpand="0"/>
        </page>
    </xpath>
</data>
