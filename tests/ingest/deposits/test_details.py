"""The columns for what describes a creation, for originals, and for publishers."""

import csv
import datetime as dt
import io

import openpyxl
import pytest
from trytond.modules.collecting_society.ingest.deposits.details import duration, territory

from tests.ingest.deposits.reading import errors, notes, result
from tests.support.bases import admit, split
from tests.support.label import Label

RAIN = {
    "title": "Rain",
    "artist": "Band",
    "release": "Weather",
    "release_date": "1998",
    "disc": "1",
    "track": "1",
    "contributor": "Ada",
    "share": "80",
    "Alternative Title": "Regen; Pluie",
    "other_isrcs": "DE-ZZ9-26-00011; DEZZ92600012",
    "Duration": "3:05",
    "Sprache": "German",
    "work_numbers": "ELSE: 123",
    "Tariff Category": "online, radio: ELSE",
    "artist_names": "The Band",
    "artist_website": "example.org",
}
ROWS = [
    RAIN,
    {"contributor": "Bo", "contribution": "Arranger", "share": "20", "PRO": "ELSE"},
    {"contributor": "gemeinfrei", "contribution": "lyrics"},
    {"title": "Rain (Live)", "disc": "2", "track": "1", "original": "rain"},
    {"title": "Snow", "track": "2", "contributor": "Ada", "original_share": "30%"}
    | {"original": "Old", "original_artist": "Somebody", "original_kind": "Sample"},
]


def table(*rows):
    text = io.StringIO()
    writer = csv.DictWriter(text, list(dict.fromkeys(name for row in rows for name in row)))
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue().encode()


@pytest.fixture
def label(pool):
    pool.get("repertoire.society").create([{"code": "ELSE", "name": "Elsewhere"}])
    return Label(pool)


def everything(label):
    return {
        name: x.facts() for kind in ("creation", "release") for name, x in label.own(kind).items()
    }


def test_each_column_arrives_and_neither_an_export_nor_a_repeat_changes_it(pool, label):
    label.deposit(table(*ROWS))
    found, band = everything(label), label.own("artist")["Band"]
    rain = found["Rain"]
    assert (rain["other_titles"], rain["duration"], rain["language"]) == (
        ["Regen", "Pluie"],
        185,
        "de",
    )
    assert rain["other_isrcs"] == ["DEZZ92600011", "DEZZ92600012"]
    assert rain["work_numbers"] == [{"society": "ELSE", "number": "123"}]
    assert [x["society"] for x in rain["tariff_categories"]] == ["OWN", "ELSE"]
    rights = [
        (x["share"], x["society"], x.get("role"), x.get("public_domain")) for x in rain["rights"]
    ]
    assert set(rights) == {
        ("80", None, None, None),
        ("20", "ELSE", "arranger", None),
        (None, None, None, True),
    }
    (work,), (sampled,) = found["Rain (Live)"]["originals"], found["Snow"]["originals"]
    assert (work["creation"].record.title, work["kind"]) == ("Rain", "recording")
    assert (sampled["creation"].record.is_foreign, sampled["share"]) == (True, "30")
    album = found["Weather"]
    assert (album["release_date"], [x["disc"] for x in album["tracks"]]) == ("1998", [1, 2, 2])
    assert (band.alternative_names, band.website) == (["The Band"], "https://example.org")
    label.commit(band.code)
    assert split(pool, label.own("creation")["Rain (Live)"].code) == {
        "Ada unclaimed": 80,
        "Bo represented_elsewhere": 20,
    }
    revisions = pool.get("repertoire.revision").search([], count=True)
    for data, name in (
        (table(*ROWS), "ours"),
        (label.export(), "ours"),
        (label.export("xlsx"), "new"),
    ):
        assert "dispute" not in (label.deposit(data, external_id=name).notes or "")
        assert everything(label) == found
    assert pool.get("repertoire.revision").search([], count=True) == revisions


def test_the_next_deposit_revises_them(label):
    label.deposit(table(*ROWS))
    rows = [RAIN | {"Duration": "200", "Tariff Category": "", "PRO": "OWN"}, *ROWS[1:]]
    rows[3] = rows[3] | {"original_kind": "cover", "disc": "3"}
    label.deposit(table(*rows))
    found = everything(label)
    assert (found["Rain"]["duration"], found["Rain"]["tariff_categories"]) == (200, [])
    assert {x["society"] for x in found["Rain"]["rights"]} == {"OWN", "ELSE", None}
    assert found["Rain (Live)"]["originals"][0]["kind"] == "cover"
    assert [x["disc"] for x in found["Weather"]["tracks"]] == [1, 3, 3]


def test_a_publisher_asks_once_and_takes_nothing_unasked(pool, label):
    Agreement = pool.get("repertoire.agreement")
    row = {"title": "Rain", "artist": "Band", "contributor": "Ada", "Verlag": "House"}
    row |= {"publisher_share": "40", "publisher_territory": "World except 150"}
    assert "House" in label.deposit(table(row)).notes and not Agreement.search([])
    house = label.add("artist", name="House")
    label.commit(house)
    admit(label, house)
    for rows in ([row], [row], [row, row | {"title": "Snow"}]):
        label.deposit(table(*rows))
    found = [
        (x.state, x.share, x.excluded, [w.title for w in x.works]) for x in Agreement.search([])
    ]
    assert found == [("requested", 40, "150", ["Snow"]), ("requested", 40, "150", ["Rain"])]


def test_an_unknown_original_rejects_the_deposit_in_its_check(label):
    answer = label.dry_run(table({"title": "Rain", "artist": "Band", "original": "Nothing"}))
    assert "row 2" in answer["errors"][0] and "Nothing" in answer["errors"][0]


def test_a_label_may_use_these_headers_for_its_own_ends():
    data = b"Title,Artist,Length,Language,Duration,Publisher\nRain,Band,long,Klingonish,1,House\n"
    assert errors(data) == []
    assert sorted(notes(data)) == [(1, "column_ignored"), (2, "cell_ignored"), (2, "cell_ignored")]


@pytest.mark.parametrize(
    ("text", "seconds"),
    [
        ("3:05", 185),
        ("0:03:05", 185),
        ("PT3M5S", 185),
        ("185.0", 185),
        ("1:02:03", 3723),
        ("75:00", 4500),
    ],
)
def test_durations(text, seconds):
    assert duration(text) == seconds


@pytest.mark.parametrize("cell", [dt.time(3, 5), dt.time(0, 3, 5), dt.timedelta(seconds=185)])
def test_a_duration_that_a_spreadsheet_took_for_a_time(cell):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Title", "Artist", "Duration"])
    book.active.append(["Rain", "Band", cell])
    book.save(file)
    assert result(file.getvalue())[0][0][0]["duration"] == 185


@pytest.mark.parametrize(
    "text", ["World except FR, BE", "the world -FR -BE", "Welt ohne fr be", "World-FR;BE"]
)
def test_territories(text):
    assert territory(text) == ((), ("FR", "BE"))
