import csv
import io
from datetime import date
from decimal import Decimal
from fractions import Fraction

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from trytond.exceptions import UserWarning
from trytond.modules.collecting_society.distribution.allocation import (
    PAYABLE,
    UNIT,
    Portion,
    release,
)
from trytond.modules.collecting_society.repertoire.shares import rounded

from tests.support.catalogue import Musician, add_countries, refused
from tests.support.mediation import request, resolve


@pytest.fixture
def ada(pool):
    add_countries(pool)
    return Musician(pool, "Ada")


def freeze(pool, **territory):
    Basis = pool.get("repertoire.distribution")
    (germany,) = pool.get("country.country").search([("code", "=", "DE")])
    values = {"start_date": date(2026, 1, 1), "end_date": date(2026, 1, 10)}
    values["category"] = pool.get("repertoire.tariff_category").named("online").id
    bases = Basis.create([values | (territory or {"country": germany.id})])
    Basis.freeze(bases)
    return bases[0]


def lines(pool, basis):
    return pool.get("repertoire.distribution.line").search([("distribution", "=", basis.id)])


def shares(pool, basis):
    return {(x.holder_name, x.status, x.reason): x.share for x in lines(pool, basis)}


def unclaimed_artist(pool, name):
    Artist = pool.get("repertoire.artist")
    (artist,) = Artist.create([{"name": name}])
    Artist.commit([artist])
    return artist


def test_shares_add_up_and_the_rest_is_left_out_with_a_reason(pool, ada):
    pool.get("repertoire.society").create([{"code": "ELSE", "name": "Elsewhere"}])
    heir = unclaimed_artist(pool, "Heir").code
    rights = [ada.right(50, end_date="2026-01-03", successor=heir), ada.right(20, society="ELSE")]
    song = ada.song(rights=rights, tariff_categories=["online"])
    abroad = ada.song(tariff_categories=[{"category": "online", "society": "ELSE"}])
    ada.song(tariff_categories=["live"])
    revision = ada.commit(ada.artist)["revision"]
    ada.song(tariff_categories=["online"])
    basis = freeze(pool)
    assert shares(pool, basis) == {
        ("Ada", "payable", None): 15,
        ("Heir", "held", "unclaimed"): 35,
        ("Ada", "unallocated", "represented_elsewhere"): 20,
        (None, "unallocated", "no_holder"): 30,
        (None, "left_out", "represented_elsewhere"): None,
        (None, "left_out", "not_represented"): None,
        (None, "left_out", "uncommitted"): None,
    }
    first = lines(pool, basis)[0]
    assert first.revision.hash == revision
    marked = [ada.record(code).distributed for code in (song, heir, ada.artist, abroad)]
    assert marked == [True, True, True, False]
    for attempt in (
        lambda: basis.write([basis], {"state": "draft"}),
        lambda: basis.delete([basis]),
        lambda: basis.freeze([basis]),
        lambda: first.write([first], {"share": 1}),
        lambda: first.copy([first]),
    ):
        with refused("immutable"):
            attempt()
    assert basis.copy([basis])[0].state == "draft"


def test_each_tariff_category_of_a_creation_has_its_own_society(pool, ada):
    pool.get("repertoire.society").create([{"code": "ELSE", "name": "Elsewhere"}])
    categories = ["online", {"category": "radio", "society": "ELSE"}]
    ada.song(rights=[ada.right()], tariff_categories=categories)
    ada.commit(ada.artist)
    online, radio = freeze(pool), pool.get("repertoire.tariff_category").named("radio")
    assert shares(pool, online) == {("Ada", "payable", None): 100}
    elsewhere = freeze(pool, country=online.country.id, category=radio.id)
    assert shares(pool, elsewhere) == {(None, "left_out", "represented_elsewhere"): None}


def test_supplements_release_each_held_share_once(pool, ada):
    bo, cy = (unclaimed_artist(pool, name) for name in ("Bo", "Cy"))
    rights = [ada.right(), ada.right(holder=bo.code), ada.right(holder=cy.code)]
    ada.song(rights=rights, tariff_categories=["online"])
    ada.commit(ada.artist)
    chain = [freeze(pool)]
    for artist in (bo, cy):
        artist.write([artist], {"administrators": [("add", [ada.user.id])]})
        chain.append(chain[-1].draft_supplement())
        chain[-1].freeze([chain[-1]])
    paid = [[x for x in lines(pool, basis) if x.status == "payable"] for basis in chain]
    assert [[x.holder_name for x in each] for each in paid] == [["Ada"], ["Bo"], ["Cy"]]
    assert sum(each[0].share for each in paid) == 100
    assert chain[0].draft_supplement() == chain[1]
    with refused("invalid:supplements"):
        chain[-1].draft_supplement()


def supplement(basis):
    draft = basis.draft_supplement()
    draft.freeze([draft])
    return draft


@pytest.mark.parametrize("button", ["uphold", "dismiss"])
def test_a_dispute_also_holds_what_has_no_holder(pool, ada, button):
    bo = Musician(pool, "Bo")
    bo.commit(bo.artist)
    song = ada.song(rights=[ada.right(60)], tariff_categories=["online"])
    ada.commit(ada.artist)
    code = request(ada, "change", song, changes={"rights": [ada.right(60), bo.right(40)]})
    basis = freeze(pool)
    assert shares(pool, basis) == {("Ada", "payable", None): 60, (None, "held", "disputed"): 40}
    waiting = supplement(basis)
    assert shares(pool, waiting) == {(None, "held", "disputed"): 40}
    resolve(pool, code, button)
    rest = ("Bo", "payable", None) if button == "uphold" else (None, "unallocated", "no_holder")
    assert shares(pool, supplement(waiting)) == {rest: 40}


@pytest.mark.parametrize("later", ["a further holder", "another category", "the deletion"])
def test_what_happens_later_costs_a_waiting_holder_nothing(pool, ada, later):
    cy = unclaimed_artist(pool, "Cy")
    rights = [ada.right(20), ada.right(30, holder=cy.code)]
    song = ada.song(rights=rights, tariff_categories=["online"])
    ada.commit(ada.artist)
    basis = freeze(pool)
    changes = {
        "a further holder": {"rights": [*rights, ada.right(holder={"name": "Di"})]},
        "another category": {"tariff_categories": ["live"]},
    }.get(later)
    resolve(pool, request(ada, "change" if changes else "deletion", song, changes=changes))
    basis = supplement(basis)
    assert shares(pool, basis) == {("Cy", "held", "unclaimed"): 30}
    cy.write([cy], {"administrators": [("add", [ada.user.id])]})
    assert shares(pool, supplement(basis)) == {("Cy", "payable", None): 30}


WEIGHTS = st.lists(st.integers(0, 7), min_size=4, max_size=4).filter(any)


@given(WEIGHTS, WEIGHTS, st.sets(st.sampled_from("abcd"), min_size=1))
def test_a_release_gives_all_that_was_held_and_each_their_own_first(before, after, waiting):
    def split(weights):
        return {h: Fraction(100 * w, sum(weights)) for h, w in zip("abcd", weights, strict=True)}

    frozen = dict(zip("abcd", map(Fraction, rounded([*split(before).values()])), strict=True))
    held = {holder: share for holder, share in frozen.items() if holder in waiting}
    paid = {holder: share for holder, share in frozen.items() if holder not in waiting}
    now = split(after)
    portions = release(held, [Portion(h, PAYABLE, None, s) for h, s in now.items() if s], paid)
    got = {portion.holder: portion.share for portion in portions}
    assert sum(got.values()) == sum(held.values()) and None not in got
    for holder, share in now.items():
        assert got.get(holder, 0) > min(held.get(holder, 0), share) - UNIT
        assert got.get(holder, 0) < max(share - paid.get(holder, 0), 0) + 4 * UNIT


def test_a_region_is_worked_out_by_country(pool, ada):
    for territory in ("150", "DE"):
        ada.song(rights=[ada.right(territory=[territory])], tariff_categories=["online"])
    ada.commit(ada.artist)
    (europe,) = pool.get("country.region").search([("code_numeric", "=", "150")])
    found = [(x.countries, x.status, x.share) for x in lines(pool, freeze(pool, region=europe.id))]
    assert found[0] == (None, "payable", 100)
    assert sorted(found[1:]) == [("DE", "payable", 100), ("FR", "unallocated", 100)]


def test_exports_keep_text_as_text(pool, ada):
    ada.song('=1+1,"ü";@A1', rights=[ada.right("62.5")], tariff_categories=["online"])
    revision = ada.commit(ada.artist)["revision"]
    basis = freeze(pool)

    def export(kind):
        return pool.get(f"repertoire.distribution.{kind}", type="report").execute([basis.id], {})[1]

    rows = list(csv.DictReader(export("csv").decode("utf-8-sig").splitlines()))
    assert [Decimal(row["share"]) for row in rows] == [62.5, 37.5]
    assert (rows[0]["title"], rows[0]["revision"]) == ("'=1+1,\"ü\";'@A1", revision)
    sheet = openpyxl.load_workbook(io.BytesIO(export("xlsx"))).active
    assert (sheet["B2"].value, sheet["B2"].data_type, sheet["J2"].value) == (
        '=1+1,"ü";@A1',
        "s",
        62.5,
    )


def test_freezing_warns_of_a_basis_for_the_same_days_and_place(pool, ada):
    first = freeze(pool)
    germany, (france,) = first.country, first.country.search([("code", "=", "FR")])
    freeze(pool, country=france.id)
    freeze(pool, country=germany.id, start_date=date(2026, 1, 11), end_date=date(2026, 1, 12))
    live = pool.get("repertoire.tariff_category").named("live")
    freeze(pool, country=germany.id, category=live.id)
    for terms in (
        {"region": germany.region.parent.id},
        {"country": germany.id, "start_date": date(2026, 1, 10)},
        {},
    ):
        with pytest.raises(UserWarning, match="paid twice") as caught:
            freeze(pool, **terms)
    (draft,) = first.search([("state", "=", "draft")], limit=1)
    pool.get("res.user.warning").skip(caught.value.name)
    first.freeze([draft])
    assert draft.state == "frozen"
