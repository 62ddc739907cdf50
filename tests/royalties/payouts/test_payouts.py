"""From a balance to the bank's confirmation, and what the payee and the public read of it."""

import csv
import json
from base64 import b64decode
from datetime import date
from decimal import Decimal
from unittest import mock

import pytest
from lxml import etree
from trytond.modules.royalties.books.documents import einvoice
from trytond.modules.royalties.reporting.documents import statement_table, transparency_pdf
from trytond.transaction import Transaction

from tests.support.catalogue import Musician, refused
from tests.support.einvoices import broken_rules
from tests.support.mediation import told
from tests.support.pdf import pages, text_of

MODULE = "royalties"
RAIN = "Title,Artist\nRain,Ada\n"


def writers(office, *names):
    """They have written Rain together."""
    people = [Musician(office.pool, name) for name in names]
    for each in people:
        each.commit(each.artist)
    people[0].commit(people[0].song(rights=[each.right() for each in people]))
    return people


def words(data):
    return " ".join(" ".join(map(text_of, pages(bytes(data)))).split())


def returned(invoice):
    return f"<Refs><EndToEndId>{invoice.number}</EndToEndId></Refs>", "<RtrInf><Rsn/></RtrInf>"


def test_each_payee_gets_their_taxes_in_a_valid_file_and_invoice(office):
    ada, bo, cy, di, ed = writers(office, "Ada", "Bo", "Cy", "Di", "Ed")
    office.admit(ada, name="Zoë <Müller> & Söhne")
    office.admit(bo, vat_number="DE136695976")
    office.admit(cy, country="FR", iban="FR1420041010050500013M02606")
    exempt = office.admit(di, country="FR", vat_number="FR40303265045")
    exempt.write([exempt], {"exempt_until": office.today})
    waiting = office.admit(ed, iban=None)
    office.earn(1000, RAIN)
    office.distribute()
    office.books.write([office.books], {"least_payout": Decimal("180.01")})
    with refused("nothing_due"):
        office.pay_out()
    office.books.write([office.books], {"least_payout": 180})
    payout = office.pay_out()
    file = etree.fromstring(payout.file)
    assert file.nsmap[None].endswith("pain.001.001.09")
    assert sorted(x.text for x in file.iter("{*}InstdAmt")) == [
        "151.52",
        "180.00",
        "180.00",
        "192.60",
    ]
    creditors = {x.findtext("{*}Nm"): x.findtext(".//{*}TwnNm") for x in file.iter("{*}Cdtr")}
    assert creditors["Zoe Mueller + Soehne"] == "Koeln"
    assert waiting.code in payout.left_out and office.fresh(waiting).balance == 180
    for invoice in payout.invoices:
        assert broken_rules(xml := einvoice(invoice)) == []
        assert etree.fromstring(xml).findtext("{*}InvoiceTypeCode") == "389"
        assert "Self-Billed Invoice" in words(invoice.invoice_report_cache)
    with refused("nothing_due"):
        office.pay_out()
    office.bank((-payout.total, "Sammler"))
    assert {each.state for each in office.fresh(payout).invoices} == {"paid"}
    balances = [office.balance(code) for code in ("3300", "3740", "1400")]
    assert balances == [0, Decimal("-28.48"), Decimal("12.60")]
    assert office.fresh(payout).state == "sent" and office.findings() == []


def test_a_returned_or_refused_transfer_goes_back_to_the_balance(office):
    (ada,) = writers(office, "Ada")
    payee = office.admit(ada, country="FR", vat_number="FR40303265045")
    office.earn(100, RAIN)
    office.distribute()
    refused_file = office.pay_out()
    with refused("self_billed_final"):
        refused_file.invoices[0].cancel(list(refused_file.invoices))
    refused_file.cancel([refused_file])
    assert (office.fresh(payee).balance, office.fresh(refused_file).file) == (90, None)
    (invoice,) = office.pay_out().invoices
    office.bank(("-75.76", invoice.number), ("72.76", *returned(invoice)))
    payee = office.fresh(payee)
    assert (payee.balance, payee.obstacle()) == (90, "account_returned")
    assert {each.state for each in payee.invoices} == {"paid"}
    assert [office.balance(code) for code in ("3300", "3740", "1370")] == [0, 0, 3]
    assert "came back" in told(ada, "money")[-1]
    assert broken_rules(einvoice(max(payee.invoices, key=int))) == []
    office.bank(("75.76", *returned(invoice)))
    assert (office.fresh(payee).balance, len(office.unassigned())) == (90, 2)


def test_a_statement_leads_down_to_the_uses_and_is_only_its_payees(office):
    ada, bo = writers(office, "Ada", "Bo")
    office.admit(ada)
    rows = "".join(f"Rain,Ada,{x},{office.today}\n" for x in ("1,DE", "2,DE", "1,FR"))
    office.earn(400, f"Title,Artist,Plays,Country,Date\n{rows}")
    office.distribute()
    Statement = office.pool.get("portal.statement")
    (code,) = (each["code"] for each in Statement.find(ada.user)["items"])
    whole = json.loads(json.dumps(Statement.get(ada.user, code)))
    assert [whole[x] for x in ("gross", "administration", "balance")] == [
        "200.00",
        "20.00",
        "180.00",
    ]
    assert whole["countries"]["items"] == [
        {"country": x, "amount": y} for x, y in (("DE", "135"), ("FR", "45"))
    ]
    (work,) = Statement.sums(ada.user, code, "works")["items"]
    assert (work["title"], work["amount"], whole["works"]["items"]) == ("Rain", "180", [work])
    assert Statement.lines(ada.user, code, 0, 5, work | {"amount": "45"})["total"] == 1
    (line,) = Statement.lines(ada.user, code, 0, 5, {"country": "DE"})["items"]
    assert (line["share"], line["source"], len(line["revision"]) > 30) == ("50", None, True)
    uses = Statement.uses(ada.user, code, line["line"])["items"]
    assert [(each["row"], each["amount"]) for each in uses] == [(2, "45"), (3, "90")]
    behind = office.pool.get("royalties.usage.line").search([("allocation", "in", [line["line"]])])
    assert [each.row for each in behind] == [2, 3]
    printed = words(b64decode(Statement.file(ada.user, code)["data"]))
    assert "Administration -20.00" in printed and "Ada Composition 50% 180.00" in printed
    assert code in told(ada, "money")[0]
    (held,) = office.pool.get("portal.dashboard").get(bo.user)["held"]["items"]
    assert (held["reason"], held["amount"]) == ("not_represented", "180")
    assert office.pool.get("portal.account").export(ada.user)["statements"]["total"] == 1
    with refused("not_found:code"):
        Statement.get(bo.user, code)


def test_another_society_is_paid_for_its_holders(office):
    pool, (ada, bo) = office.pool, writers(office, "Ada", "Bo")
    own = office.admit(ada)
    bo.edit(bo.artist, ipi_name_number="00000000199")
    (other,) = pool.get("repertoire.society").create([{"code": "SACEM", "name": "SACEM"}])
    pool.get("repertoire.mandate").web_request(bo.user, bo.artist, {"society": "SACEM"})
    (party,) = pool.get("party.party").create([{"name": "SACEM"}])
    (payee,) = pool.get("royalties.payee").create([{"party": party.id}])
    terms = {"society": other.id, "payee": payee.id, "start_date": office.today}
    pool.get("royalties.representation").create([terms])
    office.earn(100, RAIN)
    office.earn(1000, RAIN, terms={"start_date": date(2020, 1, 1)})
    office.distribute()
    assert [office.fresh(each).balance for each in (own, payee)] == [945, 45]
    (statement,) = pool.get("royalties.statement").search([("payee", "=", payee.id)])
    (row,) = csv.DictReader(statement_table(statement).decode("utf-8-sig").splitlines())
    assert [row[x] for x in ("Title", "IPI Name Number", "Credited")] == [
        "Rain",
        "00000000199",
        "45",
    ]


@pytest.mark.parametrize("sharing", ["blanket", "pro_rata"])
def test_what_a_society_sends_for_a_work_goes_whole_to_our_shares_in_it(office, sharing):
    pool, (ada, bo), cy = office.pool, writers(office, "Ada", "Bo"), Musician(office.pool, "Cy")
    for each, title in ((cy, "Sun"), (bo, "Fog")):
        each.commit(each.artist)
        each.commit(each.song(title, rights=[each.right()]))
    payees = [office.admit(each) for each in (ada, cy)]
    pool.get("repertoire.society").create([{"code": "SACEM", "name": "SACEM"}])
    pool.get("repertoire.mandate").web_request(bo.user, bo.artist, {"society": "SACEM"})
    (rule,) = pool.get("royalties.plan.rule").search([])
    rule.write([rule], {"cultural": 5})
    (version,) = pool.get("royalties.tariff").named("ABROAD").versions
    version.write([version], {"sharing": sharing})
    sender = pool.get("royalties.licensee").named("SACEM")
    sender.write([sender], {"kind": "society"})
    charge = office.charge("ABROAD", "SACEM")
    office.report(charge, "Title;Artist;Amount\nRain;Ada;100,00\nSun;Cy;200,00\nFog;Bo;50,00\n")
    office.pay(office.bill(office.fresh(charge)))
    run = office.distribute()
    assert (run.received, run.deducted, run.held) == (350, 35, 45)
    assert [office.fresh(each).balance for each in payees] == [90, 180]
    assert office.findings() == []


def test_deadlines_show_ahead_and_the_report_agrees_with_the_books(office):
    pool, (ada, _) = office.pool, writers(office, "Ada", "Bo")
    office.admit(ada)
    charge, year = office.charge(amount=300), office.today.year
    office.report(charge, f"{RAIN}Rain,Ada\nLost Song,Somebody\n")
    office.bank(("321", office.bill(charge).number))

    def on(*day):
        return mock.patch.object(pool.get("ir.date"), "today", lambda *_, **__: date(*day))

    def waiting(*day):
        with on(*day):
            duties = pool.get("repertoire.waiting").search([])
            return {x.duty for x in duties if x.duty.startswith(("press", "unclaimed")) and x.count}

    assert (waiting(year + 1, 7, 1), waiting(year + 1, 8, 15)) == (set(), {"pressing"})
    office.distribute(), office.pay_out()
    assert (waiting(year + 1, 8, 15), waiting(year + 1, 12, 1)) == (set(), {"unclaimed_list"})
    (receipt,) = office.fresh(charge).receipts
    unclaimed = pool.get("portal.statement").unclaimed
    receipt.give_list([receipt])
    assert ([x["title"] for x in unclaimed(ada.user)["items"]], unclaimed(None)["total"]) == (
        ["Lost Song", "Rain"],
        0,
    )
    receipt.publish([receipt])
    assert unclaimed(None, "lost")["total"] == 1
    with refused("still_searching"):
        receipt.give_up([receipt])

    (report,) = pool.get("royalties.transparency").create([{"year": year, "delays": "<None>"}])
    with refused("year_not_over"):
        report.publish([report])
    with on(year + 1, 3, 1):
        report.publish([report])
    tables = {
        x["name"]: x["rows"] for x in pool.get("portal.transparency").get(None, year)["tables"]
    }
    assert tables["collected"][0] == ["Live", "300.00"]
    assert tables["attributed"][0] == ["Copyright", "Live", "90.00", "90.00", "90.00"]
    assert tables["not_paid"][0] == [str(year), "Live", "0.00", "90.00", "90.00", "0.00"]
    assert tables["reconciliation"][0] == ["Revenue", "300.00", "300.00", "0.00"]
    assert "<None>" in words(transparency_pdf(report))
    (figure,) = pool.get("royalties.figure").search([])
    assert (figure.credited, figure.deducted) == (90, 30)

    with on(year + 4, 1, 2):
        receipt.give_up([receipt])
        assert office.distribute().deducted == 180
    assert office.balance("3540") == -180 and office.findings() == []


@pytest.mark.sqlite_only
def test_the_check_finds_what_was_changed_behind_the_products_back(office):
    office.admit(*writers(office, "Ada"))
    office.earn(100, RAIN)
    office.distribute()
    cursor = Transaction().connection.cursor()
    cursor.execute("UPDATE royalties_usage_line SET weight = 2")
    cursor.execute("UPDATE royalties_allocation SET units = units + 1 WHERE kind = 'credited'")
    cursor.execute("UPDATE royalties_run_entry SET cents = cents + 1 WHERE kind = 'credited'")
    kinds = {kind.removesuffix("s").removesuffix("_differ") for kind, _ in office.findings()}
    assert kinds == {"lines", "receipt", "entries", "statements", "move"}
