"""Ordinary tables that are easy to misread."""

import io
import re
import tracemalloc
import zipfile
from decimal import Decimal

import pytest

from tests.ingest.deposits.reading import errors, notes, read, result, titles
from tests.support.tables import CLEAN, as_xlsx, rows, zipped


def table(*lines):
    return "\n".join([*lines, ""]).encode()


def credits(data):
    return [[(c.person.name, *c[1:]) for c in each] for _, each in result(data)[0]]


@pytest.mark.parametrize(
    "header, places",
    [
        ("disc,track", ["2,1", "1,1"]),
        ("Disc #,Track #", ["CD 2,1", "1/2,1"]),
        ("Side,Track", ["B,1", "A,1"]),
        ("disc,track", ["2,A1", "1,B1"]),
    ],
)
def test_one_title_on_two_discs_is_two_creations(header, places):
    lines = [f"Allegro,Trio,Sonatas,{at},{x}" for at, x in zip(places, ("Bo", "Ada"), strict=True)]
    (album,) = read(table(f"title,artist,release,{header},contributor", *lines))[0].albums
    holders = [(t.position, [c.person.name for c in t.work.credits]) for t in album.tracks]
    assert holders == [(1, ["Ada"]), (2, ["Bo"])]


def test_a_disc_is_stated_where_it_changes_and_one_disc_keeps_its_gaps():
    header = "title,artist,release,disc,track"
    _, albums = result(table(header, "A,X,R,1,1", "B,,,,2", "C,,,2,1", "D,,,,2", "E,X,S,,5"))
    assert [x[2] for x in albums] == [[(1, "A"), (2, "B"), (3, "C"), (4, "D")], [(5, "E")]]
    assert result(table(header, "A,X,R,1,2", "B,X,R,1,5"))[1][0][2] == [(2, "A"), (5, "B")]
    assert titles(table(header, "A,X,R,1,", "A,X,R,2,")) == ["A", "A"]


@pytest.mark.parametrize(
    "data, expected",
    [
        (table("No,Title,Artist", "1,A,B", '"2,""Fog, later"",B"'), (3, "", "row_in_one_cell")),
        (table("Title;Artist;ISRC", "A;B;", "Fog,B,;;"), (3, "", "row_in_one_cell")),
        (table("title,artist", "A,B", "Artist,Title", "B,C"), (3, "", "header_again")),
        (table("SONG TITLE *,SPLIT *,ARTIST NAME", "A,100,B"), (1, "", "column_missing")),
        (
            table("title,artist,isrc", "A,B,DEZZ92600051 DEZZ92600052"),
            (2, "isrc", "identifier_several"),
        ),
        (table("title,artist,composer,lyricist,share", "A,B,C,D,50"), (2, "share", "whose")),
        (table("title,artist,composer,share", "A,B,,50"), (2, "composer", "required")),
        (table("title,artist,disc", "A,B,Vinyl"), (2, "disc", "disc")),
        (table("title,artist", "\u2060,B"), (2, "title", "required")),
    ],
)
def test_an_error_names_the_cause(data, expected):
    assert errors(data) == [expected]


def test_no_row_is_dropped_or_merged_without_a_word():
    data = table("Version,Title,Artist", "Live,Rain,Ada", "Studio,Rain,Ada", "Demo,,")
    assert sorted(notes(data)) == [(1, "column_ignored"), (3, "row_repeated"), (4, "row_ignored")]


def test_a_title_that_comes_back_with_another_composer_is_noted_unless_an_isrc_joins_them():
    header = "title,artist,release,track,composer,isrc"
    first, second = "Allegro,Trio,Sonatas,1", "Adagio,Trio,Sonatas,2"
    discs = table(header, f"{first},Ada,", f"{second},Ada,", f"{first},Bo,", f"{second},Bo,")
    assert sorted(notes(discs)) == [(4, "row_joined"), (5, "row_joined")]
    assert [note.values["row"] for note in read(discs)[1].notes] == ["2", "3"]
    assert notes(table(header, f"{first},Ada,", f"{first},Bo,", f"{second},Ada,")) == []
    isrc = "DEZZ92600051"
    assert notes(table(header, f"{first},Ada,{isrc}", f"{second},Ada,", f"{first},Bo,{isrc}")) == []


@pytest.mark.parametrize(
    "header",
    [
        "Song #,Work Title,Primary Artist",
        "Title (ID),Song,Artist",
        "Work Title,Track Title,Artist",
        "Title (English),Title,Artist",
        "Primary Artist,Title,Artist",
        "Artist #,Title (required),Artist",
        "Composer %,Title,Artist",
    ],
)
def test_the_right_header_is_taken(header):
    assert result(table(header, "1,Rain,Ada"))[0] == [({"title": "Rain", "artist": "Ada"}, [])]


def test_composers_and_lyricists_have_columns():
    data = table("Title,Artist,Composer,Composer 2,Lyricist", "A,X,Ada; Bo,Cy,Ada", ",,,,Di")
    assert [(name, role[0]) for name, role, _ in credits(data)[0]] == [
        *(("Ada", "c"), ("Bo", "c"), ("Cy", "c"), ("Ada", "l"), ("Di", "l")),
    ]
    data = table("Title,Artist,Composer,Share", "A,X,Ada,60", "A,X,Bo,40")
    assert credits(data) == [[("Ada", "composition", 60), ("Bo", "composition", 40)]]


def test_a_tracks_contributors_count_before_its_composer_column():
    header = "title,artist,composer,contributor,role,share"
    data = table(header, "A,X,Ada,Bo,mixing,", "A,X,Ada,Cy,lyrics,", "B,X,Ada,Bo,C,100")
    assert [[name for name, _, _ in each] for each in credits(data)] == [
        ["Bo", "Cy", "Ada"],
        ["Bo"],
    ]
    assert notes(data) == [(4, "credit_ignored")]


@pytest.mark.parametrize(
    "role, meant",
    [
        ("C", "composition"),
        *((role, "lyrics") for role in ("A", "Author")),
        *((x, "composition lyrics") for x in ("CA", "Songwriter", "C/A", "Musik und Text")),
    ],
)
def test_roles(role, meant):
    data = table("title,artist,contributor,role,share", f"A,X,Ada,{role},50")
    assert credits(data) == [[("Ada", each, Decimal(50)) for each in meant.split()]]


@pytest.mark.parametrize("names", ["Ada Beispiel, Bo Muster", "Ada, Bo, Cy", "Ada | Bo"])
@pytest.mark.parametrize("column", ["contributor", "composer"])
def test_several_names_in_a_cell_are_noted(column, names):
    assert (2, "several_names") in notes(table(f"title,artist,{column}", f'A,X,"{names}"'))


def test_a_release_names_its_artist():
    def artists(*named):
        lines = [f"A,Ada,R,1,{named[0]}", f"B,Ada feat. Bo,R,2,{named[1]}"]
        data = table("title,artist,album,track,Album Artist", *lines)
        return [artist for _, artist, _ in result(data)[1]], notes(data)

    assert artists("Ada", "") == (["Ada"], [])
    assert artists("Various Artists", "Various Artists") == ([None], [])
    assert artists("", "") == artists("Ada", "Bo") == ([None], [(2, "compilation")])


def strict(name, data):
    for part in (b"spreadsheetml/2006/main", b"officeDocument/2006/relationships"):
        address = b"http://purl.oclc.org/ooxml/" + part.replace(b"/2006", b"")
        data = data.replace(b"http://schemas.openxmlformats.org/" + part, address)
    return name, data.replace(b't="n"><v>46095<', b't="d"><v>2026-03-14<')


def replacing(old, new):
    return lambda name, data: (name, re.sub(old, new, data))


WORKBOOKS = {
    "strict": strict,
    "empty fill": replacing(b"</fills>", b"<fill/></fills>"),
    "odd colour": replacing(b"<color [^>]*>", b'<color rgb="red"/>'),
    "odd property": replacing(rb'W3CDTF">[^<]*', b'W3CDTF">today'),
    "odd view": replacing(b"<sheetView ", b'<sheetView synchVertical="1" '),
    "no addresses": replacing(rb'<c r="[A-C]\d+"(?= t="[si])', b"<c"),
    "other case and slashes": lambda name, data: (name.upper().replace("/", "\\"), data),
}


@pytest.mark.parametrize("form", WORKBOOKS)
def test_a_workbook_that_excel_opens_is_read(form):
    archive = zipfile.ZipFile(io.BytesIO(as_xlsx(rows(file={4: "x.flac"}))))
    parts = {name: archive.read(name) for name in archive.namelist()}
    changed = dict(WORKBOOKS[form](*part) for part in parts.items())
    assert changed != parts
    assert result(zipped(changed)) == result(zipped(parts))


def test_a_row_of_millions_of_commas_is_refused_in_little_memory():
    data = b"title,artist\nA,B" + b"," * 3_000_000
    tracemalloc.start()
    try:
        assert errors(data) == [(2, "", "too_many_columns")]
        assert tracemalloc.get_traced_memory()[1] < 6 * len(data)
    finally:
        tracemalloc.stop()
    assert errors(b"title,artist\nA,B" + (b',"\n"' + b"," * 9000) * 2)[0][2] == "too_many_columns"
    assert result(CLEAN.replace(b"\n", b"," * 16_000 + b"\n")) == result(CLEAN)
