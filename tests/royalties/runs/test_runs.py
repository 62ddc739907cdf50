"""A run shares out to the cent, and later runs correct it."""

import re
from datetime import date, timedelta
from decimal import Decimal

from trytond.modules.collecting_society.common.savepoints import savepoint
from trytond.modules.collecting_society.common.write_once import internally
from trytond.transaction import Transaction

from tests.support.cache import PROJECT
from tests.support.catalogue import Musician, refused
from tests.support.royalties import run_tasks

MODULE = "royalties"
RAIN = "Title,Artist\nRain,Ada\n"
TOTALS = ("received", "deducted", "credited", "held", "unidentified")


def totals(run):
    return " ".join(run.summary()[name] for name in TOTALS)


def holders(run):
    return {x["artist"]: f"{x['credited']} {x['held']}" for x in run.summary()["holders"]}


def writers(office, *names):
    people = [Musician(office.pool, name) for name in names]
    for each in people:
        each.commit(each.artist)
    return people


def song(musician, *rights, title="Rain", **values):
    return musician.commit(musician.song(title, rights=list(rights), **values))["code"]


def test_the_manuals_example(office):
    rows = re.findall(
        r"^(?:first|second) +(\S+\.00 .*)", (PROJECT / "docs/runs.rst").read_text(), re.M
    )
    shown = [" ".join(row.split()) for row in rows]
    ada, bo = writers(office, "Ada", "Bo")
    song(ada, ada.right(), bo.right(contribution="lyrics"))
    song(ada, ada.right(), title="Snow")
    payee = office.admit(ada)
    office.earn(1000, "Title,Artist,Plays\nRain,Ada,2\nSnow,Ada,1\nHail,Ada,1\n")
    first = office.distribute()
    assert totals(first) == shown[0]
    assert holders(first) == {ada.artist: "513.00 0.00", bo.artist: "0.00 162.00"}
    assert office.trial().is_empty

    office.admit(bo)
    song(ada, ada.right(), title="Hail")
    run_tasks(office.pool)
    assert totals(office.distribute()) == shown[1]
    assert office.fresh(payee).balance == 738
    balances = [office.balance(code) for code in ("3500", "3510", "3520", "3530", "4000")]
    assert balances == [0, -900, 0, 0, -100]


def test_only_what_has_arrived_is_shared_and_remainders_are_carried_on(office):
    people = writers(office, "Ada", "Bo", "Cy")
    song(people[0], *(each.right() for each in people))
    for each in people:
        office.admit(each)
    charge = office.charge(amount=100)
    office.report(charge, RAIN)
    invoice = office.bill(charge)
    assert office.trial().is_empty
    last_year = date(office.today.year - 1, 12, 30)
    office.bank(("0.12", invoice.number), day=last_year)
    office.bank(("106.88", invoice.number))
    assert totals(office.distribute(last_year)) == "0.11 0.01 0.09 0.01 0.00"
    assert totals(office.distribute()) == "99.89 9.99 89.91 -0.01 0.00"
    years = {each.year: each.amount for each in office.fresh(charge).receipts}
    assert years == {last_year.year: Decimal("0.11"), office.today.year: Decimal("99.89")}
    assert office.trial(last_year).is_empty


def test_a_dispute_holds_what_comes_but_takes_back_nothing(office):
    (ada,) = writers(office, "Ada")
    rain, payee = ada.record(song(ada, ada.right())), office.admit(ada)
    office.earn(100, RAIN)
    office.distribute()
    office.earn(200, RAIN)
    trial = office.trial()
    office.pool.get("repertoire.dispute").open_by_staff("correction", rain, "A letter came.")
    with refused("run_outdated"):
        trial.post([trial])
    assert holders(office.distribute()) == {ada.artist: "0.00 180.00"}
    assert office.fresh(payee).balance == 90


def test_a_rejection_takes_nothing_back_but_a_lost_song_does(office):
    (ada,) = writers(office, "Ada")
    rain, _ = ada.record(song(ada, ada.right())), office.admit(ada)
    office.earn(100, RAIN)
    office.distribute()
    rain.reject([rain], "A typo")
    assert office.trial().is_empty
    office.fresh(rain).forfeit("It is another's.")
    assert totals(office.distribute()) == "0.00 0.00 -90.00 0.00 90.00"


def test_money_that_goes_back_is_corrected_under_its_own_plan(office):
    (ada,) = writers(office, "Ada")
    song(ada, ada.right())
    payee, charge = office.admit(ada), office.earn(100, RAIN)
    (plan,) = office.distribute().parts[0].receipt.plan.search([])
    with refused("immutable"), savepoint():
        plan.rules[0].write(list(plan.rules), {"administration": 1})
    rules = [("create", [{"administration": 20, "cultural": 3, "social": 7}])]
    plan.create([{"name": "New", "start_date": office.today, "rules": rules}])
    charge.state_values({"amount": 40})
    office.bill(charge)
    assert totals(office.distribute()) == "-60.00 -6.00 -54.00 0.00 0.00"
    office.earn(100, RAIN)
    abroad = office.earn(100, RAIN).licensee
    abroad.write([abroad], {"kind": "society"})
    office.distribute()
    assert office.fresh(payee).balance == 36 + 70 + 80
    assert [office.balance(code) for code in ("3550", "3560")] == [-3, -7]


def test_a_split_counts_by_the_day_of_the_use(office):
    ada, bo = writers(office, "Ada", "Bo")
    song(ada, ada.right())
    first, second = office.admit(ada), office.admit(bo)
    office.split(ada.record(ada.artist), office.today, {first: 50, second: 50})
    days = {"start_date": office.today - timedelta(3), "end_date": office.today}
    office.earn(400, RAIN, terms=days)
    office.earn(100, f"Title,Artist,Date\nRain,Ada,{days['start_date']}\n", terms=days)
    office.distribute()
    assert [office.fresh(each).balance for each in (first, second)] == [315 + 90, 45]


def test_money_without_a_report_waits_until_it_follows_one(office):
    (ada,) = writers(office, "Ada")
    song(ada, ada.right())
    office.admit(ada)
    silent = office.earn(100, None)
    assert totals(office.distribute()) == "100.00 10.00 0.00 0.00 90.00"
    with internally():
        silent.receipts[0].write(list(office.fresh(silent).receipts), {"is_given_up": True})
    assert totals(office.distribute()) == "0.00 90.00 0.00 0.00 -90.00"
    weighting = office.report(office.charge(), RAIN, charge=None, tariff=None)
    silent.write([silent], {"followed": [("add", [weighting.id])]})
    assert totals(office.distribute()) == "0.00 -90.00 90.00 0.00 0.00"


def test_ancillary_and_release_rights_are_paid_where_the_tariff_licenses_them(office):
    ada, bo, cy = people = writers(office, "Ada", "Bo", "Cy")
    rain = song(ada, ada.right(), bo.right(contribution="instrument"))
    ada.commit(ada.album(rain, rights=[cy.right(contribution="artwork")]))
    version = office.pool.get("royalties.tariff").named("FLAT").versions[0]
    key = {"composition": 40, "lyrics": 10, "instrument": 30, "mixing": 10, "release.artwork": 10}
    rows = [{"contribution": name, "share": share} for name, share in key.items()]
    version.write([version], {"key": [("create", rows)]})
    payees = list(map(office.admit, people))
    office.earn(100, RAIN)
    assert office.distribute().held == 9
    assert [office.fresh(each).balance for each in payees] == [45, 27, 9]


def test_a_run_is_posted_once_by_a_second_person_and_is_final(office):
    office.earn(100, None)
    one, other = office.trial(), office.trial()
    office.books.write([office.books], {"needs_second_person": True})
    with refused("second_person"):
        one.post([one])
    (colleague,) = office.pool.get("res.user").create([{"login": "colleague"}])
    with Transaction().set_user(colleague.id):
        one.post([one])
        for run, code in ((one, "run_posted"), (other, "run_outdated")):
            with refused(code):
                run.post([run])
    for change in (one.delete, one.calculate):
        with refused("run_posted"):
            change([one])
    with refused("immutable"):
        one.write([one], {"credited": 1})
    assert office.balance("3530") == -90
