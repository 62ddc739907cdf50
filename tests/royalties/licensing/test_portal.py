"""An organiser goes from a price to an invoice, and reaches nothing of another's."""

import json
from base64 import b64decode
from datetime import timedelta

import pytest

from tests.support.catalogue import Musician, erase, refused
from tests.support.royalties import run_tasks

MODULE = "royalties"
ADDRESS = {"name": "Club", "street": "Kai 2", "postal_code": 20457, "city": "Hamburg"}


@pytest.fixture
def call(office):
    def call(person, method, *arguments):
        model, name = method.split(".")
        answer = getattr(office.pool.get(f"portal.{model}"), name)(
            person and person.user, *arguments
        )
        run_tasks(office.pool)
        return json.loads(json.dumps(answer))

    return call


def event(office, call, person, days=0, **values):
    licensee = call(person, "licensee.add", ADDRESS)["code"]
    terms = {"tariff": "EVENT", "start_date": str(office.today + timedelta(days))}
    return call(person, "license.add", licensee, terms | {"values": {"area": 500} | values})


def test_from_a_price_to_an_invoice(office, call):
    ada, olga, eve = (Musician(office.pool, name) for name in ("Ada", "Olga", "Eve"))
    song = ada.song(rights=[ada.right()])
    ada.commit(ada.artist)
    assert call(None, "tariff.find")["total"] == 7
    assert (
        call(None, "tariff.quote", "event", {"area": 500, "admission": "10"})["price"] == "409.50"
    )
    license = event(office, call, olga)
    charge = license["charges"][0]["code"]
    with refused("forbidden:tariff"):
        call(olga, "license.add", license["licensee"], {"tariff": "ABROAD"})
    assert call(olga, "license.state", charge, {"admission": 10})["price"] == "409.50"
    report = call(olga, "usage.add", charge, {"set_list": "1. Rain\n2. Snow", "artist": ada.artist})
    assert call(olga, "usage.get", report["code"])["state"] == "ready"
    lines = call(olga, "usage.lines", report["code"])["items"]
    assert {x["title"]: x["creation"] for x in lines} == {"Rain": song, "Snow": None}
    number = office.bill(*office.pool.get("royalties.charge").with_codes([charge], [])).number
    assert call(olga, "dashboard.get")["invoices"]["items"][0]["open"] == "438.16"
    assert number in call(olga, "notification.find")["items"][0]["subject"]
    for format, start in (("pdf", b"%PDF"), ("xml", b"<?xml"), ("csv", b"\xef\xbb\xbfCode")):
        assert b64decode(call(olga, "invoice.file", number, format)["data"]).startswith(start)
    exported = call(olga, "account.export")
    assert [exported[x]["total"] for x in ("licensees", "usage_reports", "invoices")] == [1, 1, 1]

    for method, *arguments in (
        ("licensee.edit", license["licensee"], {}),
        ("license.add", license["licensee"], {}),
        ("license.cancel", license["code"]),
        ("license.state", charge, {}),
        ("usage.add", charge, {}),
        ("usage.lines", report["code"]),
        ("invoice.file", number),
    ):
        with pytest.raises(Exception, match="was not found"):
            call(eve, method, *arguments)
    assert not any(
        call(eve, f"{x}.find")["total"] for x in ("licensee", "license", "usage", "invoice")
    )
    for method, values in (
        ("license.state", {"area": 1}),
        ("usage.add", {"set_list": "Eve - Mine"}),
    ):
        with refused("forbidden", "invoiced"):
            call(olga, method, charge, values)


def test_a_licensee_takes_no_discount_and_no_other_licensees_name(office, call):
    olga = Musician(office.pool, "Olga")
    with refused("forbidden:values.association"):
        event(office, call, olga, association=True)
    assert not office.pool.get("royalties.licensee").named("Club").web_users
    with refused("forbidden"):
        call(olga, "license.cancel", event(office, call, olga)["code"])
    assert (
        call(olga, "license.cancel", event(office, call, olga, 3)["code"])["charges"][0]["price"]
        == "0.00"
    )


def test_an_erased_person_leaves_their_licensee(office, call):
    olga = Musician(office.pool, "Olga")
    (party,) = office.pool.get("party.party").create([{"name": "Olga", "active": False}])
    olga.user.write([olga.user], {"party": party.id})
    code = call(olga, "licensee.add", ADDRESS)["code"]
    erase(office.pool, party)
    assert not office.pool.get("royalties.licensee").named(code).web_users
