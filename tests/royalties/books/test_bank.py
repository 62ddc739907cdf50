"""A bank's file settles invoices, however they were paid."""

from decimal import Decimal
from fractions import Fraction

from hypothesis import given
from hypothesis import strategies as st
from trytond.modules.royalties.books import camt as reader
from trytond.modules.royalties.books.settling import Settling

from tests.support.catalogue import refused
from tests.support.royalties import camt

MODULE = "royalties"


def test_a_payment_settles_its_invoice_once(office):
    invoice = office.invoice(100)
    assert (invoice.total_amount, invoice.charge.arrived) == (107, 0)
    file = camt(("107.00", f"Thanks! {invoice.number}"))
    first, again = (office.pool.get("account.statement").book_file(file) for _ in range(2))
    assert (first.transfers, again.transfers, again.known) == (1, 0, 1)
    invoice = office.fresh(invoice)
    assert (invoice.state, invoice.charge.arrived) == ("paid", 100)
    assert [office.balance(code) for code in ("1810", "1200", "3500", "3800")] == [107, 0, -100, -7]


def test_each_spelling_finds_the_invoice(office):
    office.invoice(50)
    invoice, year = office.invoice(100), office.today.year

    def paid(text, amount="107"):
        (transfer,) = reader.read(camt((amount, *text.split("|"))))[0].transfers
        return [line.get("related_to") for line in Settling(office.books).lines(transfer)]

    sure = ["inv-{}-00002", "INV {} 00002", "Rg.Nr.{}/00002 vom 1.2.", "{}00002", "INV-{}-00|002"]
    sure += ["INV{}00002KD4711", "lNV-{}-OOOO2", "RECHNUNG INV–{}–00002 107,00 EUR"]
    for text in (*(each.format(year) for each in sure), invoice.customer_payment_reference):
        assert paid(text, "20") == [str(invoice)], text
    for text in (f"Rechnung {year}-2", f"INV {year % 100}/0002", "Rechnung 00002"):
        assert (paid(text), paid(text, "20")) == ([str(invoice)], [None]), text
    for text in (f"INV-{year}-000021", f"INV-{year - 1}-00002", "Konzert", f"{year}-00003"):
        assert paid(text) == [None], text


def test_parts_excess_and_one_transfer_for_several(office):
    one, two, three, four = (office.invoice(amount) for amount in (100, 200, 300, 400))
    office.bank(("53.50", one.number), ("535", f"{two.number} + {three.number[-1]}"))
    assert [office.fresh(x).charge.arrived for x in (one, two, three)] == [50, 200, 300]
    office.bank(("30", one.number), ("30", one.number), ("10", two.number), opening="588.50")
    assert [office.fresh(x).state for x in (one, two, four)] == ["paid", "paid", "posted"]
    assert [line.credit for line in office.unassigned()] == [Decimal("6.50"), 10]
    for line in office.unassigned():
        line.assign_to(four)
    assert office.fresh(four).amount_to_pay == Decimal("411.50")
    assert office.fresh(one).charge.arrived == 100 and not office.unassigned()


def test_staff_assign_what_names_nothing_and_take_back_a_returned_payment(office):
    invoice, others = office.invoice(100), office.invoice(100, "Bar")
    office.bank(("120", "for the music"))
    office.unassigned()[0].assign_to(invoice)
    assert [line.credit for line in office.unassigned()] == [13]
    assert office.fresh(invoice).state == "paid"
    office.bank(("-107", f"Returned {invoice.number}"), ("110", others.number))
    _, returned, excess = office.unassigned()
    with refused("other_payer"):
        excess.assign_to(invoice)
    returned.assign_to(invoice)
    invoice = office.fresh(invoice)
    assert (invoice.state, invoice.amount_to_pay, invoice.charge.arrived) == ("posted", 107, 0)
    with refused("assigned"):
        returned.assign_to(invoice)


def test_a_bad_debt_lowers_the_liability_and_the_vat_until_it_is_paid_after_all(office):
    invoice = office.invoice(100)
    office.bank(("32.10", invoice.number))
    invoice.write_off([invoice])
    invoice = office.fresh(invoice)
    assert (invoice.describe(None)["state"], invoice.charge.arrived) == ("written_off", 30)
    assert [office.balance(code) for code in ("1200", "3500", "3800")] == [0, -30, Decimal("-2.1")]
    office.bank(("10.70", invoice.number))
    invoice = office.fresh(invoice)
    assert (invoice.state, invoice.charge.arrived) == ("posted", Fraction(40))
    assert [office.balance(code) for code in ("3500", "3800")] == [-100, -7]
    assert not office.unassigned()


def test_gaps_are_warnings_and_a_wrong_file_is_refused(office):
    assert not office.bank(("5", "a"), opening="10").warnings
    gap = office.bank(("5", "b"), opening="20", closing="-25")
    assert len(gap.warnings) == 2 and gap.statements[0].state == "posted"
    with refused("unknown_account", "DE89370400440532013000"):
        office.bank(("5", "c"), iban="DE89370400440532013000")
    entity = b'<!DOCTYPE d [<!ENTITY a "b">]>' + camt(("5", "d"))
    for data in (b"", b"PK\x03\x04", b"<Document/>", entity, camt(("5.001", "e"))):
        with refused("camt_unreadable"):
            office.pool.get("account.statement").book_file(data)


def test_a_collective_entry_is_split_and_a_pending_one_left_out():
    details = "".join(
        f'<TxDtls><Amt Ccy="EUR">{amount}</Amt><RmtInf><Ustrd>{text}</Ustrd></RmtInf></TxDtls>'
        for amount, text in (("3", "one"), ("4", "two"))
    )
    file = camt(("7", "x"), ("9", "y")).decode()
    file = file.replace("<TxDtls><RmtInf><Ustrd>x</Ustrd></RmtInf></TxDtls>", details)
    file = "PDNG".join(file.rsplit("BOOK", 1))
    (sheet,) = reader.read(file.encode("utf-8-sig"))
    assert [(each.amount, each.text) for each in sheet.transfers] == [(3, "one"), (4, "two")]


@given(st.integers(0, 900), st.integers(0, 30), st.binary(max_size=6))
def test_a_damaged_file_is_read_or_refused(start, length, noise):
    file = camt(("107.00", "INV-2026-00001"), ("-3", "Fee"), name="1")
    try:
        sheets = reader.read(file[:start] + noise + file[start + length :])
    except reader.Unreadable as error:
        assert str(error)
    else:
        assert all(each.amount.is_finite() for sheet in sheets for each in sheet.transfers)
