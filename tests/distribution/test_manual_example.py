"""The manual's example of two supplements has the figures that the models give."""

from datetime import date

from docutils import nodes

from tests.support import manual
from tests.support.cache import PROJECT
from tests.support.catalogue import Musician, add_countries
from tests.support.mediation import claim, request, resolve


def manual_table():
    """Return each column as the cells that it fills, by holder."""
    example = manual.document(PROJECT / "docs/distribution.rst").ids["an-example"]
    _, *rows = [[cell.astext() for cell in row] for row in example.findall(nodes.row)]
    return [{row[0]: row[column] for row in rows if row[column]} for column in (1, 2, 3)]


def frozen(pool, basis):
    basis.freeze([basis])
    lines = pool.get("repertoire.distribution.line").search([("distribution", "=", basis.id)])
    return sorted((x.holder_name, f"{float(x.share):g}% {x.status}") for x in lines)


def join(pool, name, artist):
    values = {"email": f"{name.lower()}@example.org", "email_valid": True}
    musician = Musician(pool)
    (musician.user,) = pool.get("web.user").create([values])
    claim(musician, artist)
    musician.commit(artist)
    pool.get("repertoire.artist").revise_claim([musician.record(artist)])


def test_the_figures(pool):
    germany, ada = add_countries(pool)[0], Musician(pool, "Ada")
    named = [{"name": name, "email": f"{name.lower()}@example.org"} for name in ("Bo", "Cy")]
    rights = [ada.right(50), ada.right(30, holder=named[0]), ada.right(20, holder=named[1])]
    song = ada.song(rights=rights, tariff_categories=["online"])
    ada.commit(ada.artist)
    holders = {right["holder_name"]: right["holder"] for right in ada.get(song)["rights"]}
    values = {"start_date": date(2026, 1, 1), "end_date": date(2026, 12, 31), "country": germany.id}
    values["category"] = pool.get("repertoire.tariff_category").named("online").id
    (basis,) = pool.get("repertoire.distribution").create([values])
    found = [frozen(pool, basis)]

    join(pool, "Bo", holders["Bo"])
    found.append(frozen(pool, first := basis.draft_supplement()))

    join(pool, "Cy", holders["Cy"])
    shares = {"Ada": 40, "Bo": 45, "Cy": 15}
    corrected = [ada.right(share, holder=holders[name]) for name, share in shares.items()]
    resolve(pool, request(ada, "change", song, changes={"rights": corrected}))
    found.append(frozen(pool, first.draft_supplement()))

    assert found == [sorted(column.items()) for column in manual_table()]
