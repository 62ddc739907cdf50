<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.model.access" id="access_signature">
            <field name="model">repertoire.signature</field>
            <field name="perm_read" eval="False"/>
            <field name="perm_write" eval="False"/>
            <field name="perm_create" eval="False"/>
            <field name="perm_delete" eval="False"/>
        </record>
    </data>
    <data noupdate="1">
        <record model="ir.cron" id="cron_tend_recognition">
            <field name="method">repertoire.signature|tend_index</field>
            <field name="interval_number" eval="1"/>
            <field name="interval_type">days</field>
        </record>
    </data>
</tryton>
