<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_royalties_no_company">
            <field name="text">The society has no books yet. Run “society init --home DIR --company NAME --country CC”, or choose the company under Licensing ▸ Configuration ▸ Books.</field>
        </record>
        <record model="ir.message" id="msg_royalties_not_configured">
            <field name="text">The books lack “%(what)s”. Fill it in under Licensing ▸ Configuration ▸ Books.</field>
        </record>
        <record model="ir.message" id="msg_royalties_has_company">
            <field name="text">The society's company is “%(name)s”. Leave --company out, and rename its party in the client.</field>
        </record>
        <record model="ir.message" id="msg_royalties_has_bank_account">
            <field name="text">The holders' money has a bank account already. Leave --iban out, and add a further account with its statement journal in the client.</field>
        </record>
        <record model="ir.message" id="msg_royalties_unknown_country">
            <field name="text">“%(value)s” is no country. Give its two letters, such as DE.</field>
        </record>
        <record model="ir.message" id="msg_royalties_unknown_currency">
            <field name="text">“%(value)s” is no currency. Give its three letters, such as EUR.</field>
        </record>
        <record model="ir.message" id="msg_royalties_bad_vat_number">
            <field name="text">“%(value)s” is no valid VAT number. Check its digits, and begin with the country's letters.</field>
        </record>
        <record model="ir.message" id="msg_royalties_bad_iban">
            <field name="text">“%(value)s” is no valid IBAN. Check its digits.</field>
        </record>
        <record model="ir.message" id="msg_royalties_nothing_open">
            <field name="text">Nothing of that kind is open on the invoice “%(invoice)s”. Choose another.</field>
        </record>
        <record model="ir.message" id="msg_royalties_not_posted">
            <field name="text">The invoice “%(invoice)s” is a draft or cancelled. Only a posted one has an e-invoice.</field>
        </record>
        <record model="ir.message" id="msg_royalties_einvoice_vat">
            <field name="text">An e-invoice must state the VAT number of “%(party)s”. Add it to that party's identifiers.</field>
        </record>
        <record model="ir.message" id="msg_royalties_einvoice_country">
            <field name="text">An e-invoice must state the country of “%(party)s”. Add it to that party's address.</field>
        </record>
        <record model="ir.message" id="msg_royalties_camt_too_large">
            <field name="text">The file has more than %(limit)s MiB. Export fewer days.</field>
        </record>
        <record model="ir.message" id="msg_royalties_camt_unreadable">
            <field name="text">This is no whole camt.053 file (%(cause)s). Download the statement from the bank again, as camt.053, and unpack it if it comes as a ZIP.</field>
        </record>
        <record model="ir.message" id="msg_royalties_camt_known">
            <field name="text">Nothing in this file is new: %(count)s transfers have been booked before.</field>
        </record>
        <record model="ir.message" id="msg_royalties_unknown_account">
            <field name="text">The file is for the account %(account)s, which has no statement journal in our currency. If it is the society's, run “society init --home DIR --iban %(account)s”, or add the journal in the client.</field>
        </record>
        <record model="ir.message" id="msg_royalties_assigned">
            <field name="text">This transfer has been assigned meanwhile. Reload the list.</field>
        </record>
        <record model="ir.message" id="msg_royalties_other_payer">
            <field name="text">This money is that of “%(party)s”. Choose one of their invoices.</field>
        </record>
        <record model="ir.message" id="msg_bad_debt">
            <field name="text">Bad debt, %(invoice)s</field>
        </record>
        <record model="ir.message" id="msg_bank_unbalanced">
            <field name="text">The statement %(name)s does not balance: its transfers lead to %(ours)s, but it closes with %(stated)s. Ask the bank.</field>
        </record>
        <record model="ir.message" id="msg_bank_gap">
            <field name="text">The statement %(name)s opens with %(stated)s, but the one before closed with %(ours)s. A statement may be missing.</field>
        </record>
        <record model="ir.message" id="msg_word_invoice">
            <field name="text">Invoice</field>
        </record>
        <record model="ir.message" id="msg_word_credit_note">
            <field name="text">Credit Note</field>
        </record>
        <record model="ir.message" id="msg_word_self_billed_invoice">
            <field name="text">Self-Billed Invoice</field>
        </record>
        <record model="ir.message" id="msg_word_self_billed_credit_note">
            <field name="text">Self-Billed Correction</field>
        </record>
        <record model="ir.message" id="msg_word_draft">
            <field name="text">(draft)</field>
        </record>
        <record model="ir.message" id="msg_word_net">
            <field name="text">Net</field>
        </record>
        <record model="ir.message" id="msg_word_total">
            <field name="text">Total</field>
        </record>
        <record model="ir.message" id="msg_word_item">
            <field name="text">Item</field>
        </record>
        <record model="ir.message" id="msg_word_date">
            <field name="text">Date</field>
        </record>
        <record model="ir.message" id="msg_word_reference">
            <field name="text">Reference</field>
        </record>
        <record model="ir.message" id="msg_word_corrects">
            <field name="text">Corrects</field>
        </record>
        <record model="ir.message" id="msg_word_your_vat">
            <field name="text">Your VAT number</field>
        </record>
        <record model="ir.message" id="msg_word_our_vat">
            <field name="text">Our VAT number</field>
        </record>
        <record model="ir.message" id="msg_word_pay_to">
            <field name="text">Please pay by %(day)s to IBAN %(iban)s, and state %(number)s.</field>
        </record>
        <record model="ir.message" id="msg_word_pay_by">
            <field name="text">Please pay by %(day)s, and state %(number)s.</field>
        </record>
    </data>
</tryton>
