<?xml version="1.0"?>
<data>
    <xpath expr="/form/field[@name='active']" position="after">
        <separator string="Exchange" id="exchange" colspan="4"/>
        <label name="cwr_version"/>
        <field name="cwr_version"/>
        <label name="takes_only_ascii"/>
        <field name="takes_only_ascii"/>
        <label name="exchange_user"/>
        <field name="exchange_user"/>
    </xpath>
</data>
