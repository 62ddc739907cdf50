from datetime import date
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st
from trytond.exceptions import UserError
from trytond.modules.collecting_society.repertoire.license import is_as_liberal
from trytond.modules.collecting_society.repertoire.right import CONTRIBUTIONS
from trytond.modules.collecting_society.repertoire.shares import rounded
from trytond.pyson import PYSONDecoder

from tests.support.catalogue import Musician, add_countries, refused

FITTING = {
    "creation copyright": "lyrics composition",
    "creation ancillary": "instrument production mixing mastering",
    "release copyright": "artwork text layout",
    "release ancillary": "production mixing mastering",
}


def test_only_the_matrix_is_offered_and_accepted(pool):
    ada, Right = Musician(pool, "Ada"), pool.get("repertoire.right")
    holder = ada.record(ada.artist).id
    objects = {"creation": ada.record(ada.song()), "release": ada.record(ada.album())}
    for key, fitting in FITTING.items():
        kind, right_type = key.split()
        form = Right(**{"release": None, kind: objects[kind], "right_type": right_type})
        assert {name for name, _ in form.get_contributions() if name} == set(fitting.split())
        for name, _ in CONTRIBUTIONS:
            values = {"right_type": right_type, "contribution": name}
            stored = [values | {kind: objects[kind].id, "holder": holder}]
            if name in fitting.split():
                Right.create(stored)
                continue
            with pytest.raises(UserError):
                Right.create(stored)
            with refused("invalid:rights.contribution"):
                ada.edit(objects[kind].code, rights=[values | {"holder": ada.artist}])
    assert Right.search([], count=True) == 12


def test_holders_are_found_through_the_successors(pool):
    germany, france, japan = add_countries(pool)
    ada = Musician(pool, "Ada")
    heir, publisher, bo = (ada.add("artist", name=n) for n in ("Heir", "Publisher", "Bo"))
    in_germany = {"holder": publisher, "start_date": "2030-01-01", "territory": ["de"]}
    line = ada.right("62,5 %", end_date="2019-12-31", territory=["150"])
    line["successor"] = {"holder": heir, "successor": in_germany}
    song = ada.record(ada.song(rights=[line, ada.right(holder=bo)]))

    def holders(country, *day):
        held = song.holders("composition", country, date(*day))
        return {artist.name: share for artist, share in held.items()}

    assert holders(germany, 2019, 12, 31) == {"Ada": 62.5, "Bo": 37.5}
    assert holders(germany, 2020, 1, 1) == {"Heir": 62.5, "Bo": 37.5}
    assert holders(germany, 2030, 1, 1) == {"Publisher": 62.5, "Bo": 37.5}
    assert holders(france, 2030, 1, 1) == {"Heir": 62.5, "Bo": 37.5}
    assert holders(japan, 2020, 1, 1) == {"Bo": 100}
    (copy,) = song.copy([song])
    assert (copy.facts(), copy.code != song.code) == (song.facts(), True)


def test_shares_never_pass_100_on_any_day_in_any_place(pool):
    add_countries(pool)
    ada = Musician(pool, "Ada")
    for one, other, fits in [
        ({}, {}, False),
        ({}, {"contribution": "lyrics"}, True),
        ({"territory": ["DE"]}, {"territory": ["FR"]}, True),
        ({"territory": ["DE"]}, {"territory": ["150"]}, False),
        ({"territory": ["155"]}, {"territory": ["150"]}, False),
        ({"territory": ["JP"]}, {"territory": ["150"]}, True),
        ({"end_date": "2020-01-01"}, {"start_date": "2020-01-02"}, True),
        ({"end_date": "2020-01-01"}, {"start_date": "2020-01-01"}, False),
    ]:
        rights = [ada.right(60, **one), ada.right(60, **other)]
        if fits:
            ada.song(rights=rights)
        else:
            with refused("shares_exceeded:rights.share", "Rain"):
                ada.song(rights=rights)
    assert len(ada.find("creation")) == 4


def test_bad_input_names_field_and_record_and_saves_nothing(pool):
    ada = Musician(pool, "Ada")
    song = ada.song(rights=[ada.right(50)])
    cover = ada.song("Cover", originals=[{"creation": song, "kind": "cover"}])
    remix = ada.song("Remix", originals=[{"creation": cover, "kind": "remix"}])
    before = ada.get(song)
    backwards = ada.right(start_date="2021-01-01", end_date="2020-01-01")
    for description, values in {
        "invalid:iswc": {"iswc": "T-900.123.456-5"},
        "invalid:rights.end_date": {"rights": [backwards]},
        "shares_exceeded:rights.share": {"rights": [ada.right(101)]},
        "invalid:rights.share": {"rights": [ada.right("NaN")]},
        "invalid:rights.instruments": {"rights": [ada.right(instruments=["Piano"])]},
        "invalid:rights.successor": {"rights": [ada.right(successor=ada.artist)]},
        "invalid:rights.territory": {"rights": [ada.right(territory=["XX"])]},
        "loop:originals": {"originals": [{"creation": remix, "kind": "cover"}]},
        "invalid:tariff_categories": {"tariff_categories": ["live", "Live"]},
        "invalid:title": {"title": "a\x00b"},
        "too_long:title": {"title": "a" * 501},
    }.items():
        with refused(description, "Rain"):
            ada.edit(song, lyrics="la", **values)
        assert ada.get(song) == before


def test_a_loop_of_successors_is_refused(pool):
    ada, Right = Musician(pool, "Ada"), pool.get("repertoire.right")
    line = ada.right(end_date="2020-01-01", successor=ada.artist)
    first, second = ada.record(ada.song(rights=[line])).rights
    with refused("loop:rights.successor", "Rain"):
        Right.write([second], {"successor": first.id})


def test_liberality_is_a_partial_order(pool):
    named = pool.get("repertoire.license").named
    chain = ["LicenseRef-All-Rights-Reserved", "CC-BY-NC-ND-4.0", "CC-BY-NC-SA-4.0"]
    chain += ["CC-BY-SA-4.0", "CC-BY-4.0", "CC0-1.0"]
    for less, more in zip(chain, chain[1:], strict=False):
        assert is_as_liberal(named(more), named(less))
        assert not is_as_liberal(named(less), named(more))
    one, other = named("CC-BY-ND-4.0"), named("CC-BY-NC-4.0")
    assert not is_as_liberal(one, other) and not is_as_liberal(other, one)


@given(st.lists(st.integers(1, 10**9), min_size=1, max_size=30))
def test_rounding_keeps_the_sum(weights):
    exact = [Fraction(100 * weight, sum(weights)) for weight in weights]
    assert sum(rounded(exact)) == 100
    assert all(abs(Fraction(r) - e) < 1e-6 for r, e in zip(rounded(exact), exact, strict=True))


def test_the_client_offers_as_successors_only_rights_of_the_same_line(pool):
    ada, Right = Musician(pool, "Ada"), pool.get("repertoire.right")
    song = ada.song(rights=[ada.right(10), ada.right(20), ada.right(30, "lyrics")])
    ada.song("Snow", rights=[ada.right()])
    first, second, _ = ada.record(song).rights
    form = {"id": first.id, "creation": first.creation.id, "contribution": "composition"}
    encoded = Right.fields_get(["successor"])["successor"]["domain"]
    assert Right.search(PYSONDecoder(form | {"context": {"client": "a"}}).decode(encoded)) == [
        second
    ]
