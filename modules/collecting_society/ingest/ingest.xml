<?xml version="1.0"?>
<tryton>
    <data>
        <record model="res.group" id="group_processing">
            <field name="name">Processing</field>
        </record>
    </data>
</tryton>
