<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_plan_day">
            <field name="text">Another plan begins on that day. Choose another day.</field>
        </record>
        <record model="ir.message" id="msg_receipt_twice">
            <field name="text">This charge has a receipt for that year already.</field>
        </record>
        <record model="ir.message" id="msg_advance_lost">
            <field name="text">Advance written off, %(payee)s</field>
        </record>
        <record model="ir.message" id="msg_royalties_no_advance">
            <field name="text">“%(payee)s” owes nothing back.</field>
        </record>
        <record model="ir.message" id="msg_royalties_category_twice">
            <field name="text">Two rules are for the same category. Remove one.</field>
        </record>
        <record model="ir.message" id="msg_royalties_deductions">
            <field name="text">The deductions must leave something for the holders. Lower them.</field>
        </record>
        <record model="ir.message" id="msg_royalties_no_plan">
            <field name="text">No distribution plan holds on %(day)s. Enter one under Royalties ▸ Plans.</field>
        </record>
        <record model="ir.message" id="msg_royalties_no_rule">
            <field name="text">The plan “%(plan)s” has no rule for the category %(category)s. Add one, or one without a category.</field>
        </record>
        <record model="ir.message" id="msg_royalties_mixed_weighings">
            <field name="text">These reports weigh their lines in different ways. Choose reports that all weigh by count, by seconds or by revenue.</field>
        </record>
        <record model="ir.message" id="msg_royalties_run_posted">
            <field name="text">The run %(run)s is posted, and final. The next run corrects it.</field>
        </record>
        <record model="ir.message" id="msg_royalties_run_outdated">
            <field name="text">The run %(run)s is no current trial: money, a dispute, a payee or the plan has changed, or another run was posted. Calculate it again.</field>
        </record>
        <record model="ir.message" id="msg_royalties_second_person">
            <field name="text">One person calculates a run in the client, and another posts it there. Ask a colleague.</field>
        </record>
    </data>
</tryton>
