"""Regions are those of UN M49, also where Tryton's are not."""

from datetime import date
from decimal import Decimal

import pycountry
import pytest
from trytond.exceptions import UserWarning
from trytond.modules.archiving.record_cache import forget_cached
from trytond.modules.collecting_society.repertoire.territory import find_area, place_of
from trytond.modules.country.scripts.import_countries import REGION2PARENT
from trytond.transaction import Transaction

from tests.support.catalogue import Musician, refused
from tests.support.mediation import request, resolve

# The regions around each group of countries. M49 does not list Taiwan.
M49 = {
    "010": "AQ",
    "019 419 005": "AR BO BR BV CL CO EC FK GF GS GY PE PY SR UY VE",
    "019 419 003 013": "BZ CR GT HN MX NI PA SV",
    "019 419 003 029": (
        "AG AI AW BB BL BQ BS CU CW DM DO GD GP HT JM KN KY LC MF MQ MS PR SX TC TT VC VG VI"
    ),
    "019 003 021": "BM CA GL PM US",
    "002 015": "DZ EG EH LY MA SD TN",
    "002 202 011": "BF BJ CI CV GH GM GN GW LR ML MR NE NG SH SL SN TG",
    "002 202 014": "BI DJ ER ET IO KE KM MG MU MW MZ RE RW SC SO SS TF TZ UG YT ZM ZW",
    "002 202 017": "AO CD CF CG CM GA GQ ST TD",
    "002 202 018": "BW LS NA SZ ZA",
    "142 030": "CN HK JP KP KR MN MO TW",
    "142 034": "AF BD BT IN IR LK MV NP PK",
    "142 035": "BN ID KH LA MM MY PH SG TH TL VN",
    "142 143": "KG KZ TJ TM UZ",
    "142 145": "AE AM AZ BH CY GE IL IQ JO KW LB OM PS QA SA SY TR YE",
    "150 039": "AD AL BA ES GI GR HR IT ME MK MT PT RS SI SM VA",
    "150 151": "BG BY CZ HU MD PL RO RU SK UA",
    "150 154": "AX DK EE FI FO GB IE IM IS LT LV NO SE SJ",
    "150 154 830": "GG JE",
    "150 155": "AT BE CH DE FR LI LU MC NL",
    "009 053": "AU CC CX HM NF NZ",
    "009 054": "FJ NC PG SB VU",
    "009 057": "FM GU KI MH MP NR PW UM",
    "009 061": "AS CK NU PF PN TK TO TV WF WS",
}


def as_tryton_imports(pool, *codes):
    regions = {each.code_numeric: each.id for each in pool.get("country.region").search([])}
    return pool.get("country.country").create(
        [
            {"name": x.name, "code": x.alpha_2, "region": regions.get(REGION2PARENT.get(x.numeric))}
            for x in pycountry.countries
            if not codes or x.alpha_2 in codes
        ]
    )


def execute(query):
    Transaction().connection.cursor().execute(*query)
    forget_cached()


@pytest.fixture
def ada(pool):
    as_tryton_imports(pool, "NP", "IN", "MX", "US", "BR")
    return Musician(pool, "Ada")


def freeze(pool, code):
    Basis, area = pool.get("repertoire.distribution"), find_area(code)
    values = {"start_date": date(2026, 1, 1), "end_date": date(2026, 1, 10)}
    values["category"] = pool.get("repertoire.tariff_category").named("online").id
    bases = Basis.create([values | {area.__name__.split(".")[1]: area.id}])
    Basis.freeze(bases)
    return bases[0]


def lines(pool, basis):
    found = pool.get("repertoire.distribution.line").search([("distribution", "=", basis.id)])
    return {(line.holder_name, line.reason or line.status): line.share for line in found}


def test_every_country_lies_where_m49_has_it(pool):
    expected = {
        code: {code, "001", *regions.split()} for regions in M49 for code in M49[regions].split()
    }
    assert {each.code: place_of(each) for each in as_tryton_imports(pool)} == expected


def test_an_upgrade_moves_nepal_and_a_new_import_leaves_it_there(pool, ada):
    ada.song(rights=[ada.right(100, territory=["142"])])
    Country = pool.get("country.country")
    table = Country.__table__()
    execute(table.update([table.region], [None], where=table.code == "NP"))
    Country.__register__("collecting_society")
    forget_cached()
    assert "034" in place_of(find_area("NP"))
    Country.write([find_area("NP")], {"region": None})
    assert "034" in place_of(find_area("NP"))
    with refused("read_only:region"):
        Country.write([find_area("IN")], {"region": None})


@pytest.mark.parametrize(
    "areas", [("NP", "001"), ("NP", "142"), ("MX", "003"), ("029", "003"), ("419", "003")]
)
def test_two_wholes_do_not_fit_where_their_territories_overlap(ada, areas):
    with refused("shares_exceeded:rights.share", "200"):
        ada.song(rights=[ada.right(100, territory=[code]) for code in areas])
    ada.song(rights=[ada.right(100, territory=[code]) for code in ("BR", "003")])


def test_a_basis_for_north_america_includes_mexico(pool, ada):
    ada.song(rights=[ada.right(100, territory=["US"])], tariff_categories=["online"])
    ada.commit(ada.artist)
    assert lines(pool, freeze(pool, "003")) == {("Ada", "payable"): 100, (None, "no_holder"): 100}
    with pytest.raises(UserWarning):
        freeze(pool, "419")


def test_stored_shares_over_100_percent_are_listed_and_held_until_corrected(pool, ada, monkeypatch):
    bo, Creation = Musician(pool, "Bo"), pool.get("repertoire.creation")
    bo.commit(bo.artist)
    rights = [ada.right(100, territory=["003"]), bo.right(25, territory=["MX"])]
    with monkeypatch.context() as former_release:
        former_release.setattr(Creation, "has_rights_as_published", lambda _: True)
        song = ada.song(rights=rights, tariff_categories=["online"])
        ada.song("Snow", rights=[ada.right(100, territory=[x]) for x in ("003", "BR")])
        ada.commit(ada.artist)
        draft = ada.song("Hail", rights=rights)
    with refused("shares_exceeded:rights.share"):
        ada.commit(draft)
    ada.call("remove", draft)
    assert [each.code for each in Creation.search([("shares_exceeded", "=", True)])] == [song]
    Creation.revise([ada.record(song)])

    assert lines(pool, freeze(pool, "US"))["Ada", "payable"] == 100
    held = {("Ada", "shares_exceeded"): 80, ("Bo", "shares_exceeded"): 20}
    basis = freeze(pool, "MX")
    assert (basis.held_count, lines(pool, basis).items() >= held.items()) == (2, True)
    basis = basis.draft_supplement()
    basis.freeze([basis])
    assert lines(pool, basis) == held

    rights[0]["share"] = Decimal(75)
    resolve(pool, request(ada, "change", song, changes={"rights": rights}))
    assert Creation.search([("shares_exceeded", "=", True)]) == []
    basis = basis.draft_supplement()
    basis.freeze([basis])
    assert lines(pool, basis) == {("Ada", "payable"): 75, ("Bo", "payable"): 25}
