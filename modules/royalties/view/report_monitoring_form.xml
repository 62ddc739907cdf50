<?xml version="1.0"?>
<data>
    <xpath expr="//page[@id='content']" position="before">
        <page id="timeline" string="Timeline" col="1">
            <field name="picture" widget="image" width="900" height="380"/>
        </page>
        <page name="differences" col="1">
            <field name="differences"/>
        </page>
    </xpath>
    <xpath expr="//page[@id='result']" position="before">
        <page name="recordings" col="1">
            <field name="recordings"/>
        </page>
    </xpath>
    <xpath expr="//group[@id='links']" position="inside">
        <link icon="tryton-list" name="royalties.act_usage_report_plays" empty="hide"/>
    </xpath>
</data>
