<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_year_twice">
            <field name="text">This year has a report already.</field>
        </record>
        <record model="ir.message" id="msg_royalties_still_searching">
            <field name="text">“%(receipt)s” can be given up only once its list is published, and after %(day)s.</field>
        </record>
        <record model="ir.message" id="msg_royalties_year_not_over">
            <field name="text">The year %(year)s is not over. Print it as a draft, and publish it next year.</field>
        </record>
        <record model="ir.message" id="msg_royalties_not_reconciled">
            <field name="text">The runs and the ledger disagree. Print the draft to see where, and run “society check”.</field>
        </record>
        <record model="ir.message" id="msg_notice_statement">
            <field name="text">Your statement %(code)s
We have credited you %(credited)s. Your balance is %(balance)s. The statement is in the portal.</field>
        </record>
        <record model="ir.message" id="msg_notice_unclaimed">
            <field name="text">Money is waiting for its holders
We have listed music whose holders we could not find. Please look through the list in the portal.</field>
        </record>
        <record model="ir.message" id="msg_word_gross">
            <field name="text">Your part of what was received</field>
        </record>
        <record model="ir.message" id="msg_word_balance_before">
            <field name="text">Balance before</field>
        </record>
        <record model="ir.message" id="msg_word_balance">
            <field name="text">Your balance</field>
        </record>
        <record model="ir.message" id="msg_word_owed_back">
            <field name="text">You were credited more than is yours by today's knowledge. We take it from your later credits.</field>
        </record>
        <record model="ir.message" id="msg_word_statement_note">
            <field name="text">Amounts are net of VAT, and the sums below are rounded. Parts of a cent are carried on. A negative amount corrects an earlier statement.</field>
        </record>
        <record model="ir.message" id="msg_word_held_for_you">
            <field name="text">Held for You</field>
        </record>
        <record model="ir.message" id="msg_word_holder">
            <field name="text">Holder</field>
        </record>
        <record model="ir.message" id="msg_word_reason">
            <field name="text">Reason</field>
        </record>
        <record model="ir.message" id="msg_word_right">
            <field name="text">Right</field>
        </record>
        <record model="ir.message" id="msg_word_share">
            <field name="text">Share</field>
        </record>
        <record model="ir.message" id="msg_word_use">
            <field name="text">Type of Use</field>
        </record>
        <record model="ir.message" id="msg_word_country">
            <field name="text">Country</field>
        </record>
        <record model="ir.message" id="msg_word_period">
            <field name="text">Period of Use</field>
        </record>
        <record model="ir.message" id="msg_word_by_work">
            <field name="text">By Work</field>
        </record>
        <record model="ir.message" id="msg_word_by_right">
            <field name="text">By Right</field>
        </record>
        <record model="ir.message" id="msg_word_by_use">
            <field name="text">By Type of Use</field>
        </record>
        <record model="ir.message" id="msg_word_by_country">
            <field name="text">By Country</field>
        </record>
        <record model="ir.message" id="msg_word_by_period">
            <field name="text">By Period</field>
        </record>
        <record model="ir.message" id="msg_word_payee">
            <field name="text">Payee</field>
        </record>
        <record model="ir.message" id="msg_word_money_until">
            <field name="text">Money until</field>
        </record>
        <record model="ir.message" id="msg_word_statement">
            <field name="text">Statement</field>
        </record>
        <record model="ir.message" id="msg_word_more_rows">
            <field name="text">These are the largest. The table has all %(count)s.</field>
        </record>
        <record model="ir.message" id="msg_word_iswc">
            <field name="text">ISWC</field>
        </record>
        <record model="ir.message" id="msg_word_isrc">
            <field name="text">ISRC</field>
        </record>
        <record model="ir.message" id="msg_word_ipi">
            <field name="text">IPI Name Number</field>
        </record>
        <record model="ir.message" id="msg_word_to">
            <field name="text">To</field>
        </record>
        <record model="ir.message" id="msg_word_year">
            <field name="text">Year of Collection</field>
        </record>
        <record model="ir.message" id="msg_word_transparency">
            <field name="text">Transparency Report</field>
        </record>
        <record model="ir.message" id="msg_word_collected">
            <field name="text">Collected in the Year</field>
        </record>
        <record model="ir.message" id="msg_word_revenue">
            <field name="text">Revenue</field>
        </record>
        <record model="ir.message" id="msg_word_shared_out">
            <field name="text">Shared Out in the Year, and Its Deductions</field>
        </record>
        <record model="ir.message" id="msg_word_attributed">
            <field name="text">Attributed and Paid in the Year</field>
        </record>
        <record model="ir.message" id="msg_word_paid">
            <field name="text">Paid</field>
        </record>
        <record model="ir.message" id="msg_word_not_paid">
            <field name="text">Not Yet Paid at the Year's End</field>
        </record>
        <record model="ir.message" id="msg_word_payout_days">
            <field name="text">Days of Payment</field>
        </record>
        <record model="ir.message" id="msg_word_societies">
            <field name="text">Other Societies</field>
        </record>
        <record model="ir.message" id="msg_word_society">
            <field name="text">Society</field>
        </record>
        <record model="ir.message" id="msg_word_received">
            <field name="text">Received</field>
        </record>
        <record model="ir.message" id="msg_word_kept">
            <field name="text">Deducted</field>
        </record>
        <record model="ir.message" id="msg_word_costs">
            <field name="text">Costs and Funds</field>
        </record>
        <record model="ir.message" id="msg_word_all_costs">
            <field name="text">All costs</field>
        </record>
        <record model="ir.message" id="msg_word_cost_ratio">
            <field name="text">Costs as a percentage of what was collected</field>
        </record>
        <record model="ir.message" id="msg_word_spent">
            <field name="text">Spent: %(fund)s</field>
        </record>
        <record model="ir.message" id="msg_word_reconciliation">
            <field name="text">Reconciliation with the Books</field>
        </record>
        <record model="ir.message" id="msg_word_by_runs">
            <field name="text">By the Runs</field>
        </record>
        <record model="ir.message" id="msg_word_by_ledger">
            <field name="text">By the Ledger</field>
        </record>
        <record model="ir.message" id="msg_word_from">
            <field name="text">From</field>
        </record>
    </data>
</tryton>
