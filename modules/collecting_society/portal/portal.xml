<?xml version="1.0"?>
<tryton>
    <data>
        <record model="res.group" id="group_portal">
            <field name="name">Portal</field>
        </record>
    </data>
</tryton>
