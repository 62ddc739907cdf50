"""Applications, bank accounts and splits: nobody turns another's money to themselves."""

from datetime import timedelta
from unittest import mock

import pytest
from dateutil.relativedelta import relativedelta
from trytond.exceptions import UserError
from trytond.modules.party.exceptions import EraseError
from trytond.transaction import Transaction

from tests.support.catalogue import Musician, erase, refused
from tests.support.mediation import assert_chains_hold, claim, resolve, told

MODULE = "royalties"
pytestmark = pytest.mark.sqlite_only
OTHER_IBAN, PASSWORD = "AT611904300234573201", "sample password"


def musicians(office, *names):
    people = [Musician(office.pool, name) for name in names]
    for each in people:
        each.commit(each.artist)
    return people


def paid(office, artist):
    splits = office.pool.get("royalties.split").in_force().get(artist)
    return splits and {office.pool.get("royalties.payee")(x): share for x, share in splits[-1][1]}


def test_an_application_is_checked_admitted_and_withdrawn_with_notice(office):
    ada, eve = musicians(office, "Ada", "Eve")
    for values, code in (
        ({"iban": "DE89370400440532013001"}, "invalid:iban"),
        ({"city": " "}, "required:city"),
        ({"vat_liable": True}, "required:vat_number"),
    ):
        with refused(code):
            office.apply(ada, **values)
    with refused("forbidden:artist"):
        office.apply(eve, ada.artist)
    office.apply(ada, name="A typo")
    application = office.apply(ada, name="Ada Beispiel", iban="de89 3704 0044 0532 0130 00")
    assert not paid(office, ada.artist) and application.search([]) == [application]
    application.write([application], {"since": office.today})
    application.admit([application])
    Member = office.pool.get("portal.member")
    (payee,) = Member.find(ada.user)["items"]
    assert (payee["name"], payee["obstacle"], payee["vat_liable"]) == ("Ada Beispiel", None, False)
    assert office.fresh(application).mandate.start_date == office.today
    with refused("not_found:code"):
        Member.get(eve.user, payee["code"])
    with refused("invalid:end_date"):
        Member.withdraw(ada.user, ada.artist, str(office.today))
    (ended,) = Member.withdraw(ada.user, ada.artist)
    assert ended["end_date"] == str(office.today + relativedelta(months=6))


def test_a_new_account_needs_the_password_is_announced_and_waits(office):
    (ada,) = musicians(office, "Ada")
    ada.user.write([ada.user], {"password": PASSWORD})
    payee, Member = office.admit(ada), office.pool.get("portal.member")
    with refused("invalid:password"), mock.patch.object(Transaction, "commit"):
        Member.change_account(ada.user, payee.code, OTHER_IBAN, {"password": "a guess"})
    with mock.patch.object(Transaction, "commit"):
        changed = Member.change_account(ada.user, payee.code, OTHER_IBAN, {"password": PASSWORD})
    assert (changed["obstacle"], changed["paid_from"]) == (
        "account_waits",
        str(office.today + timedelta(7)),
    )
    assert "3201" in told(ada, "member")[-1]
    account = office.fresh(payee).account
    with refused("immutable"):
        account.write([account], {"start_date": office.today})
    account.write([account], {"is_stopped": True})
    assert Member.get(ada.user, payee.code)["obstacle"] is None
    # Applying again is no way around the wait.
    assert office.admit(ada, iban=OTHER_IBAN).obstacle() == "account_waits"


def test_a_payees_part_falls_only_with_their_consent(office):
    ada, bo, eve = musicians(office, "Ada", "Bo", "Eve")
    band = ada.commit(ada.add("artist", name="Band", group=True))["code"]
    record = ada.record(band)
    record.write([record], {"administrators": [("add", [eve.user.id])]})
    own, bos, eves = map(office.admit, (ada, bo, eve))
    assert office.admit(ada, band) == own
    Split = office.pool.get("portal.split")
    halves = [{"artist": ada.artist, "share": 50}, {"artist": bo.artist, "share": "50"}]
    assert Split.add(ada.user, band, halves)["state"] == "in_force"
    grab = Split.add(eve.user, band, [{"artist": eve.artist, "share": 100}])["code"]
    application = office.apply(eve, band)
    with refused("consent_needed"):
        application.admit([application])
    assert Split.accept(ada.user, grab)["state"] == "requested"
    assert Split.find(bo.user, 0, 5, True)["items"][0]["waits_for_me"]
    assert paid(office, band) == {own: 0.5, bos: 0.5}
    assert Split.accept(bo.user, grab)["state"] == "in_force"
    assert paid(office, band) == {eves: 1}
    with refused("forbidden:artist"):
        Split.add(bo.user, band, halves)
    shown = [
        (
            x["artist_name"],
            [name for y in x["parts"] for name in y["artist_names"]],
            x["is_replaced"],
        )
        for x in Split.find(bo.user)["items"]
        if x["state"] == "in_force"
    ]
    assert shown == [
        *(("Band", ["Eve"], False), ("Band", ["Ada", "Bo"], True), ("Band", ["Ada"], True)),
        ("Bo", [], False),
    ]
    assert any("Ada 50%, Bo 50%" in each for each in told(bo, "member"))
    with pytest.raises(UserError) as caught:
        Split.add(ada.user, band, [{"artist": "Nobody"}, {"artist": bo.artist, "share": "x"}])
    places = [(x["field"], x["row"]) for x in caught.value.problems]
    assert places == [("parts.artist", 1), ("parts.share", 2)]


def test_an_impostor_who_was_paid_owes_it_back(office):
    ada, eve = musicians(office, "Ada", "Eve")
    eve.commit(eve.song(rights=[eve.right()]))
    impostor = office.admit(eve)
    office.earn(100, "Title,Artist\nRain,Eve\n")
    office.distribute(), office.pay_out()
    resolve(office.pool, claim(ada, eve.artist)["dispute"], replacing=True)
    run = office.distribute()
    assert (run.credited, run.held, office.fresh(impostor).balance) == (-90, 90, -90)
    assert office.balance("1380") == 90
    impostor.write_off([impostor])
    assert [office.balance(code) for code in ("1380", "6930", "3510")] == [0, 90, 0]


def test_staff_enter_a_member_and_replace_their_party(office):
    pool, (ada,) = office.pool, musicians(office, "Ada")
    old, new = pool.get("party.party").create([{"name": "Emil"}, {"name": "Emil"}])
    (emil,) = pool.get("repertoire.artist").create([{"name": "Emil", "party": old.id}])
    emil.commit([emil])
    stated = {"name": "Emil", "street": "Kai 1", "city": "Kiel", "iban": OTHER_IBAN}
    artists = emil, ada.record(ada.artist)
    his, hers = pool.get("royalties.application").create(
        [stated | {"artist": x.id} for x in artists]
    )
    with refused("consent_needed"):
        hers.admit([hers])
    his.admit([his])
    Replace = pool.get("party.replace", type="wizard")
    wizard = Replace(Replace.create()[0])
    wizard.ask.source, wizard.ask.destination = old, new
    wizard.transition_replace()
    (payee,) = paid(office, emil.code)
    assert (office.fresh(emil).party, office.fresh(payee).party) == (new, new)
    assert_chains_hold(pool)


def test_an_erasure_waits_for_the_balance_and_keeps_the_invoices(office):
    ada, bo = musicians(office, "Ada", "Bo")
    ada.commit(ada.song(rights=[ada.right()]))
    payees = [office.admit(each, name=f"Zinnia {each.user.id}") for each in (ada, bo)]
    office.earn(100, "Title,Artist\nRain,Ada\n")
    office.distribute()
    for each in (ada, bo):
        party = each.user.own_party()
        party.write([party], {"active": False})
    with pytest.raises(EraseError, match="balance"):
        erase(office.pool, office.fresh(ada.user).party)
    (invoice,) = office.pay_out().invoices
    office.bank(("-90", invoice.number))
    for each in (ada, bo):
        erase(office.pool, office.fresh(each.user).party)
    kept, gone = map(office.fresh, payees)
    assert "Zinnia" in kept.party.name and not (kept.web_user or kept.accounts)
    assert (gone.party.name, gone.address.city, gone.accounts) == ("****", None, ())
    assert not office.pool.get("royalties.application").search([("name", "like", "Zinnia%")])
    assert kept.code in office.pool.get("res.notification").search([])[0].label
