<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.message" id="msg_workflow_supplemented">
            <field name="text">This basis has a supplement already. Supplement that one instead.</field>
        </record>
        <record model="ir.message" id="msg_workflow_basis_territory">
            <field name="text">A distribution basis is for either one country or one region. Fill in one of them.</field>
        </record>
        <record model="ir.message" id="msg_workflow_basis_period">
            <field name="text">The end date of the basis “%(record)s” is before its start. Correct one of them.</field>
        </record>
        <record model="ir.message" id="msg_basis_overlap">
            <field name="text">“%(record)s” overlaps the frozen basis “%(other)s”, so the same use could be paid twice. To release held shares, supplement that basis instead.</field>
        </record>
        <record model="ir.message" id="msg_workflow_basis_supplement">
            <field name="text">A supplement needs a frozen basis with held shares, and has its period, tariff category and territory.</field>
        </record>
        <record model="ir.message" id="msg_workflow_not_frozen">
            <field name="text">The basis “%(record)s” is a draft. Freeze it before you export it.</field>
        </record>
    </data>
</tryton>
