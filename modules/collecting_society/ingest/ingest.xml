<?xml version="1.0"?>
<tryton>
    <data>
        <record model="res.group" id="group_processing">
            <field name="name">Processing</field>
        </record>

        <record model="ir.ui.icon" id="processing_icon">
            <field name="name">society-processing</field>
            <field name="path">icons/society-processing.svg</field>
        </record>
        <menuitem name="Processing" sequence="20" icon="society-processing" id="menu_ingest"/>
        <record model="ir.ui.menu-res.group" id="menu_ingest_group_repertoire_admin">
            <field name="menu" ref="menu_ingest"/>
            <field name="group" ref="group_repertoire_admin"/>
        </record>
    </data>
</tryton>
