<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_royalties_other_charge">
            <field name="text">The report does not fit the charge “%(charge)s”. It must be that licensee's, lie within those days, and correct no report of another charge; and the licence must not be cancelled.</field>
        </record>
        <record model="ir.message" id="msg_royalties_several_charges">
            <field name="text">The report's days touch several charges: %(codes)s. Choose one, or hand in a report for each period.</field>
        </record>
        <record model="ir.message" id="msg_royalties_other_weighing">
            <field name="text">This tariff weighs lines in another way than they were stored. Hand the report in again with the tariff, as a correction of this one.</field>
        </record>
        <record model="ir.message" id="msg_royalties_report_unfinished">
            <field name="text">A report of “%(charge)s” is still being read. Invoice it when that is done.</field>
        </record>
        <record model="ir.message" id="msg_royalties_invoice_without_charge">
            <field name="text">Only the invoice of a charge may use the account “%(account)s”: nobody would know whose the money is. Enter a licence, and invoice its charge.</field>
        </record>
        <record model="ir.message" id="msg_notice_invoice">
            <field name="text">Invoice %(number)s
We have invoiced %(total)s for: %(description)s. Please state the invoice's number when you pay.</field>
        </record>
        <record model="ir.message" id="msg_notice_credit_note">
            <field name="text">Credit note %(number)s
We have credited %(total)s for: %(description)s.</field>
        </record>
        <record model="ir.message" id="msg_word_calculation">
            <field name="text">Calculation</field>
        </record>
        <record model="ir.message" id="msg_word_billed">
            <field name="text">Invoiced before</field>
        </record>
        <record model="ir.message" id="msg_word_difference">
            <field name="text">Difference</field>
        </record>
        <record model="ir.message" id="msg_word_works">
            <field name="text">Works</field>
        </record>
        <record model="ir.message" id="msg_word_code">
            <field name="text">Code</field>
        </record>
        <record model="ir.message" id="msg_word_title">
            <field name="text">Title</field>
        </record>
        <record model="ir.message" id="msg_word_artist">
            <field name="text">Artist</field>
        </record>
        <record model="ir.message" id="msg_word_uses">
            <field name="text">Uses</field>
        </record>
        <record model="ir.message" id="msg_word_unidentified">
            <field name="text">Not yet identified</field>
        </record>
        <record model="ir.message" id="msg_word_more_works">
            <field name="text">These are the most used. The table of the e-invoice has all %(count)s.</field>
        </record>
    </data>
</tryton>
