"""Invoices as documents, credit notes and reminders."""

from datetime import timedelta
from decimal import Decimal

import pytest
from lxml import etree
from trytond.modules.royalties.books.documents import einvoice
from trytond.modules.royalties.books.founding import Founding, add_vat_number, set_up

from tests.support.catalogue import Musician, refused
from tests.support.einvoices import broken_rules
from tests.support.pdf import pages, text_of

MODULE = "royalties"


def printed(invoice):
    assert invoice.invoice_report_format == "pdf"
    return " ".join(" ".join(map(text_of, pages(bytes(invoice.invoice_report_cache)))).split())


def test_an_invoice_shows_its_calculation_and_works_and_is_a_valid_einvoice(office):
    ada = Musician(office.pool, "Ada")
    ada.song("=Rain <b>& Sun", rights=[ada.right()])
    ada.commit(ada.artist)
    charge = office.charge("EVENT", "<Club> & Co", area=500, admission=10)
    office.report(charge, "Title,Artist\nRain <b>& Sun,Ada\nOther,Stranger\n")
    invoice = office.bill(charge)
    for said in ("<Club> & Co", "5 × 8 × 7.15 286.00", "409.50", "438.16", "=Rain <b>& Sun Ada 1"):
        assert said in printed(invoice)
    assert "'=Rain" in bytes(invoice.table).decode()
    xml = einvoice(invoice)
    assert broken_rules(xml) == []
    assert etree.fromstring(xml).findtext(".//{*}PayableAmount") == "438.16"
    assert len(etree.fromstring(xml).findall(".//{*}EmbeddedDocumentBinaryObject")) == 2
    assert "BR-CO-16" in broken_rules(xml.replace(b">438.16</cbc:Payable", b">1</cbc:Payable"))


@pytest.mark.parametrize(
    ("country", "number", "total"),
    [("FR", "FR40303265045", 100), ("FR", None, 107), ("JP", None, 100)],
)
def test_the_licensees_country_decides_the_vat(office, country, number, total):
    licensee = office.pool.get("royalties.licensee").named("Abroad")
    (found,) = office.pool.get("country.country").search([("code", "=", country)])
    licensee.party.addresses[0].write(list(licensee.party.addresses), {"country": found.id})
    if number:
        add_vat_number(licensee.party, number)
    invoice = office.invoice(100, "Abroad")
    assert (invoice.total_amount, broken_rules(einvoice(invoice))) == (total, [])


def test_a_lower_price_is_credited_and_set_off(office):
    invoice = office.invoice(100)
    invoice.charge.state_values({"amount": "70"})
    assert office.fresh(invoice.charge).state == "due"
    credit = office.bill(invoice.charge)
    assert (credit.total_amount, credit.state) == (Decimal("-32.10"), "paid")
    assert f"Credit Note {credit.number}" in printed(credit) and invoice.number in printed(credit)
    assert broken_rules(einvoice(credit)) == []
    assert office.fresh(invoice).amount_to_pay == Decimal("74.90")
    assert office.fresh(invoice.charge).arrived == 0
    office.pay(invoice)
    charge = office.fresh(invoice.charge)
    assert (charge.arrived, charge.state, charge.bill([charge])) == (70, "invoiced", [])
    assert not office.unassigned()


def test_staffs_own_credit_notes(office):
    cancelled, kept = office.invoice(100), office.invoice(200)
    cancelled.credit([cancelled], refund=True)
    charge = office.fresh(cancelled.charge)
    assert (charge.state, charge.arrived) == ("due", 0)
    assert office.bill(charge).untaxed_amount == 100
    office.pay(kept)
    (gift,) = kept.credit([office.fresh(kept)])
    gift.lines[0].write(list(gift.lines), {"unit_price": Decimal(50)})
    gift.post([office.fresh(gift)])
    charge = office.fresh(kept.charge)
    assert (charge.state, charge.arrived) == ("invoiced", 150)
    later = office.invoice(100)
    office.bank(("53.50", f"{later.number} less {office.fresh(gift).number}"))
    assert [office.fresh(each).state for each in (later, gift)] == ["paid", "paid"]


def test_the_holders_account_takes_no_invoice_without_a_charge(office):
    invoice = office.invoice(100)
    with refused("invoice_without_charge"):
        invoice.post(invoice.copy([invoice]))


def test_an_overdue_invoice_is_reminded_of(office):
    Dunning, invoice = office.pool.get("account.dunning"), office.invoice(100)
    office.pay(office.invoice(5))
    for days, parties in ((20, []), (22, [invoice.party])):
        Dunning.generate_dunnings(office.today + timedelta(days))
        assert [each.party for each in Dunning.search([])] == parties
    assert [each.level.rec_name for each in Dunning.search([])] == ["1/3 Three reminders"]


def test_setting_up_again_changes_nothing(office):
    def counts():
        models = ("account.account", "account.tax", "account.fiscalyear", "bank.account")
        return [office.pool.get(name).search_count([]) for name in (*models, "party.identifier")]

    before, party = counts(), office.books.company.party
    set_up(Founding(party.name, "DE", None, party.tax_identifier.code, office.books.iban))
    assert counts() == before
    with refused("has_company"):
        set_up(Founding("Another", "DE"))


def test_nothing_is_posted_while_the_books_lack_something(office):
    def is_shown():
        duties = office.pool.get("repertoire.waiting").search([("duty", "=", "books_incomplete")])
        return duties[0].get_count("count")

    charge = office.charge(amount=1)
    assert not is_shown()
    office.books.write([office.books], {"held_account": None})
    assert is_shown()
    with refused("not_configured", "Held"):
        office.bill(charge)
