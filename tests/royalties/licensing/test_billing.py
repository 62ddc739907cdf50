"""What is charged pro rata, what is invoiced by itself, and which charge a report joins."""

from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction
from itertools import islice

from dateutil.relativedelta import relativedelta
from trytond.modules.royalties.licensing.charge import measures_of

from tests.support.catalogue import Musician, refused
from tests.support.royalties import run_tasks

MODULE = "royalties"
HEAD = "Title,Artist,Duration\n"
LAST_YEAR = {"start_date": date.today() - timedelta(365)}


def radio(office, *titles, terms=LAST_YEAR):
    charge = office.charge("RADIO", terms=terms)
    office.report(charge, HEAD + "".join(f"{title},Ada,00:10:00\n" for title in titles))
    return office.fresh(charge)


def cron(office):
    office.pool.get("royalties.license").bill_due()
    run_tasks(office.pool)


def test_pro_rata_charges_only_what_is_ours(office):
    ada, bo = Musician(office.pool, "Ada"), Musician(office.pool, "Bo")
    bo.commit(bo.artist)
    office.pool.get("repertoire.society").create([{"code": "GEMA", "name": "GEMA"}])
    ada.song("Whole", rights=[ada.right()])
    ada.song("Duet", rights=[ada.right(), bo.right(contribution="lyrics", society="GEMA")])
    free = {"contribution": "composition", "public_domain": True, "share": 75}
    ada.song("Ancient", rights=[free, ada.right(25, role="arranger")])
    ada.commit(ada.artist)
    charge = radio(office, "Whole", "Duet", "Ancient", "Unknown")
    assert Fraction(charge.part) == (1 + Fraction(64, 100) + Fraction(1, 4)) / 4
    assert charge.price == Decimal("16.07")  # 40 minutes at 0.85 are 34.00.


def test_a_licence_frees_a_share_only_for_later_uses_that_it_permits(office):
    ada = Musician(office.pool, "Ada")
    for title, license in (("Open", "CC-BY-4.0"), ("Private", "CC-BY-NC-4.0")):
        ada.song(title, rights=[ada.right()], license=license)
    ada.commit(ada.artist)
    days = [{"start_date": office.today + timedelta(days)} for days in (0, 2)]
    assert [radio(office, "Open", "Private", terms=each).part for each in days] == ["1", "1/2"]


def test_what_is_identified_later_is_invoiced_later(office):
    ada = Musician(office.pool, "Ada")
    ada.song("First", rights=[ada.right()])
    ada.commit(ada.artist)
    charge = radio(office, "First", "Second")
    cron(office)
    assert not office.fresh(charge).invoices
    assert office.bill(charge).untaxed_amount == Decimal("8.50")
    ada.commit(ada.song("Second", rights=[ada.right()]))
    run_tasks(office.pool)
    cron(office), cron(office)
    charge = office.fresh(charge)
    assert ([x.untaxed_amount for x in charge.invoices], charge.state) == (
        [Decimal("8.50")] * 2,
        "invoiced",
    )


def test_a_standing_licence_is_invoiced_once_for_each_period(office):
    start = office.today - relativedelta(months=2)
    license = office.license("BACKGROUND", terms={"start_date": start, "period": "month"}, area=80)
    waiting = office.license("RADIO", terms={"start_date": start, "period": "month"})
    office.report(waiting.charges[-1], HEAD + "Unknown,Nobody,00:10:00\n")
    cron(office), cron(office)
    charges = office.fresh(license).charges
    assert [[x.untaxed_amount for x in each.invoices] for each in charges] == [
        [Decimal("19.49")]
    ] * 3
    assert [each.state for each in office.fresh(waiting).charges] == [
        "waiting",
        "waiting",
        "invoiced",
    ]
    license.write([license], {"end_date": charges[1].end_date})
    cron(office)
    assert office.bill(charges[0]).untaxed_amount == Decimal("-19.49")


def test_each_period_has_its_months_on_whichever_day_a_licence_begins(office):
    License = office.pool.get("royalties.license")
    for start in (date(2027, 1, 1) + timedelta(days) for days in range(2 * 366)):
        for period, months in (("month", 1), ("quarter", 3), ("year", 12)):
            periods = License(start_date=start, end_date=None, period=period).periods()
            assert {measures_of(*days)["months"] for days in islice(periods, 5)} == {months}
    for first, last, months in (
        ((2027, 1, 31), (2027, 1, 31), 1),
        ((2027, 1, 15), (2027, 2, 15), 2),
        ((2027, 2, 28), (2027, 3, 31), 2),
    ):
        assert measures_of(date(*first), date(*last))["months"] == months


def test_a_report_finds_its_charge(office):
    Report, tariff = office.pool.get("royalties.usage.report"), office.pool.get("royalties.tariff")
    registered = office.charge(amount=100)

    def hand_in(*titles, **more):
        text = "Title,Artist\n" + "".join(f"{title},Ada\n" for title in titles)
        values = registered.report_values() | more
        return office.fresh(Report.receive(values, [("a.csv", text.encode())], at_once=True))

    first = hand_in("One", "Two", "Three", "Four", "Five")
    corrected = hand_in("One", "Two", "Three", "Four", "Five", "Six")
    assert (first.charge, corrected.charge, corrected.replaces) == (registered, registered, first)
    assert hand_in("Other").charge.state == "waiting"
    month = {"start_date": office.today - timedelta(40), "period": "month"}
    standing = office.license("BACKGROUND", terms=month, area=1)
    background = tariff.named("BACKGROUND").id
    assert hand_in("Again", tariff=background).charge == standing.charges[0]
    with refused("invalid:charge", "several"):
        hand_in("Long", tariff=background, start_date=month["start_date"])
    with refused("invalid:charge"):
        hand_in("Theirs", charge=office.charge(licensee="Bar").id)
