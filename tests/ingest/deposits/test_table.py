"""Each way of saving the table gives what the clean file does, or an error that names its cell."""

import io
import zipfile
from contextlib import suppress
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from trytond.modules.collecting_society.common.tables import dates, formulas
from trytond.modules.collecting_society.common.tables.problems import Unreadable
from trytond.modules.collecting_society.ingest.deposits import columns
from trytond.modules.collecting_society.ingest.deposits.delivery import Delivery
from trytond.modules.collecting_society.ingest.deposits.problems import Limits, Report

from society_storage.inventory import Listed
from tests.ingest.deposits.reading import LICENSES, errors, notes, read, result, titles
from tests.support.tables import CLEAN, as_csv, as_ods, as_xlsx, rows, zipped

GERMAN = "Datei Titel Künstler Album Titelnr. VÖ-Datum UPC ISRC ISWC Lizenz Urheber IPI-Nr. Rolle"


def each(column, change):
    return as_csv([row | {column: row[column] and change(row[column])} for row in rows()])


def test_the_clean_table():
    works, albums = result(CLEAN)
    assert [values["title"] for values, _ in works] == [
        "Morning Tram",
        "Café, später",
        "1999",
        "NULL",
    ]
    assert [len(credits) for _, credits in works] == [3, 1, 1, 1]
    assert works[0][1][0] == (("Ada Beispiel", "00987654365"), "composition", Decimal("62.5"))
    assert albums[1] == (
        {"release": "-1 Grad", "ean": "0012345678905", "release_date": "2025-11-28"},
        "Ada Beispiel",
        [(1, "NULL")],
    )


def in_german():
    headers = [*GERMAN.split(), "Anteil in %"]
    words = {"composition": "Komposition", "lyrics": "Text", "62.5": "62,5 %", "37.5": "37,5"}
    words |= {"2026-03-14": "14.03.2026", "2025-11-28": "28. Nov. 2025"}
    table = [{h: words.get(v, v) for h, v in zip(headers, r.values(), strict=True)} for r in rows()]
    return "Katalog 2026;;\r\n;;\r\n".encode("cp1252") + as_csv(table, "cp1252", delimiter=";")


def left_empty():
    table = rows()
    for number in (1, 2):
        table[number] |= dict.fromkeys(list(table[0])[:10], "")
    for number in (3, 4):
        table[number] |= dict.fromkeys(("artist", "release"), "")
    return as_csv(table)


SAVED = {
    **{
        encoding: lambda encoding=encoding: CLEAN.decode().encode(encoding)
        for encoding in (
            *("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"),
            *("cp1252", "mac_roman", "cp850"),
        )
    },
    "tabs": lambda: as_csv(rows(), "utf-16", delimiter="\t"),
    "sep line": lambda: b"sep=;\n" + as_csv(rows(), delimiter=";"),
    "old Mac": lambda: CLEAN.replace(b"\n", b"\r"),
    "spaces": lambda: CLEAN.replace(b',"Caf', b', "Caf').replace(b'ter",', b'ter" ,'),
    "code fence": lambda: b"```csv\n" + CLEAN + b"```\n",
    "filled with NUL": lambda: CLEAN.replace(b"Tram,", b"Tram\0\0,"),
    "full width": lambda: as_csv(rows(release={1: "Ｈａｆｅｎｌｉｃｈｔ"})),
    "empty rows": lambda: b"\n\n" + CLEAN.replace(b"\n", b"\n,,,\n\n"),
    "order and case": lambda: as_csv([{k.upper(): r[k] for k in sorted(r)} for r in rows()]),
    "German": in_german,
    "left empty": left_empty,
    "total": lambda: CLEAN + b"Total,,,,,,,,,,,,,400\n",
    "total of each column": lambda: CLEAN + b"Summe,,,,9,,20012346296170,,,,,,,400\n",
    "heading of pairs": lambda: b"Artist:,Ada,Title:,Hafenlicht\n" + CLEAN,
    "units": lambda: CLEAN.replace(b"share\n", b"share\n,,,,-,,,,,,,,,-\n"),
    "lost zeros": lambda: CLEAN.replace(b",012", b",12").replace(b",00987", b",987"),
    "percent": lambda: each("share", "{}%".format),
    "US dates": lambda: each("release_date", lambda x: f"{x[5:7]}/{x[8:]}/{x[:4]}"),
    "licence names": lambda: each("license", lambda x: x.lower().replace("-", " ")),
    "xlsx": lambda: as_xlsx(rows()),
    "ods": lambda: as_ods(rows()),
}


@pytest.mark.parametrize("form", SAVED)
def test_it_reads_as_the_clean_table(form):
    assert result(SAVED[form]()) == result(CLEAN)


@pytest.mark.parametrize(
    "encoding, title",
    [
        *(("cp1252", x) for x in ("Crème brûlée", "Señor", "Søren’s „Lied“", "Straße", "À toi")),
        *(("mac_roman", x) for x in ("Möwen", "Café später", "Größe", "Über")),
        *(("cp850", x) for x in ("Möwen später", "Grüße")),
        *(("cp1250", x) for x in ("Dvořák", "Łódź")),
        ("cp1254", "Güneş doğdu"),
        ("cp1251", "Группа крови"),
        ("koi8_r", "Группа крови"),
        ("cp1253", "Καλημέρα κόσμε"),
        ("cp932", "夜に駆ける"),
        ("cp949", "사랑의 노래"),
    ],
)
def test_a_code_page_is_found_and_named(encoding, title):
    catalogue, report = read(as_csv([{"title": title, "artist": "Ada"}], encoding))
    assert catalogue.works[0].values["title"] == title
    assert [note.code for note in report.notes] == ["encoding"]


@pytest.mark.parametrize(
    "text",
    [
        "2024-04-03",
        "2024/4/3",
        "20240403",
        "3.4.2024",
        "03.04.24",
        "3. April 2024",
        "3 Apr 2024",
        "03-Apr-24",
        "April 3rd, 2024",
        "Wed, 3 April 2024",
        "2024-04-03 00:00:00",
        "2024-04-03T10:00Z",
    ],
)
def test_dates(text):
    assert dates.read_date(text).isoformat() == "2024-04-03"


def test_another_row_settles_the_order_of_a_date():
    def first_date(*days):
        table = [{"title": x, "artist": "A", "release": x, "date": x} for x in days]
        return read(as_csv(table))[0].albums[0].values.get("release_date")

    assert first_date("03/04/2024", "25/12/2023") == "2024-04-03"
    assert first_date("03/04/2024", "12/25/2023") == "2024-03-04"
    assert first_date("03/04/2024", "12/25/2023", "25/12/2023") is None


def test_all_errors_come_in_one_report():
    table = rows(
        release_date={5: "03/04/2024"},
        ean={3: "4.0123E+12"},
        iswc={4: "T9001234578"},
        share={1: "40", 5: "half"},
        isrc={2: "DEZZ92600009"},
        license={4: "GPL"},
        contribution={3: "catering"},
    )
    table += [{"title": "Alone"}, {"title": "#NAME?", "artist": "Ada"}]
    assert sorted(errors(as_csv(table))) == [
        (3, "share", "shares"),
        (4, "isrc", "differs"),
        (5, "contribution", "choose"),
        (5, "ean", "identifier_spreadsheet"),
        (6, "iswc", "identifier_check_digit"),
        (6, "license", "choose"),
        (7, "release_date", "date_ambiguous"),
        (7, "share", "share"),
        (8, "artist", "required"),
        (9, "title", "formula"),
    ]


def test_what_a_spreadsheet_has_destroyed():
    def spoil(sheet):
        sheet["B7"], sheet["B8"], sheet["G9"] = sheet["F7"].value, "=B7", 4.0123e12

    assert errors(as_xlsx(rows(), spoil)) == [
        (7, "title", "became_date"),
        (8, "title", "formula"),
        (9, "ean", "identifier_spreadsheet"),
    ]


@pytest.mark.parametrize(
    "data, expected",
    [
        (b"title,artist\nA,B\nHello, World,B\n", (3, "", "too_many_cells")),
        (b'title,artist\n"A,B\nC,D\n', (2, "", "quotes")),
        ("title,artist\nMöwe,Bö\n".encode() + b"Caf\xe9,B\n", (3, "title", "damaged_text")),
        (b"title,artist,contributor,share\nA,B,C,0.5\n", (2, "share", "fraction")),
        (b"title,artist,contributor\nA,B,C\nA,B,C\n", (3, "contributor", "right_twice")),
        (b"title,artist,album,track\nA,B,C,1\nD,B,C,1\n", (3, "track", "track_twice")),
        (b"title,Titel,artist\nA,B,C\n", (1, "Titel", "column_twice")),
        (b"file,title,isrc,ean\na,b,,\n", (1, "", "column_missing")),
        (b"title,artist\n", (0, "", "no_rows")),
        (b"", (0, "", "no_header")),
        (b"\xd0\xcf\x11\xe0 old Excel", (0, "", "table_format")),
        (b"PK\x03\x04 cut off", (0, "", "table_format")),
    ],
)
def test_a_doubtful_table_is_an_error(data, expected):
    assert errors(data) == [expected]


def changed_ods(table, old, new):
    archive = zipfile.ZipFile(io.BytesIO(as_ods(table)))
    files = {name: archive.read(name) for name in archive.namelist()}
    for before, after in zip(old, new, strict=True):
        assert before in files["content.xml"]
        files["content.xml"] = files["content.xml"].replace(before, after)
    return zipped(files)


def test_quotation_marks_between_tabs_may_be_text():
    table = b'title\tartist\n"Heroes" (live)\tAda\n"Rain"\tAda\n12" Mix\tAda\n'
    assert titles(table) == ['"Heroes" (live)', '"Rain"', '12" Mix']
    assert titles(b'title\tartist\n"""Heroes"" (live)"\tAda\n') == ['"Heroes" (live)']


def test_a_name_that_is_a_number_reads_as_it_is_shown():
    def shown_as(form):
        return as_xlsx(rows(title={4: "7"}), lambda x: setattr(x["B8"], "number_format", form))

    assert titles(shown_as("000"))[2] == "007"
    assert errors(shown_as("0.00")) == [(8, "title", "became_number")]
    assert titles(changed_ods(rows(title={4: "7"}), [b"7.00E+00"], [b"007"]))[2] == "007"


def test_dates_that_a_spreadsheet_may_have_swapped():
    def half_converted(day):
        table = rows(release_date=dict.fromkeys(range(5), day))
        return as_xlsx(table, lambda sheet: sheet.cell(9, 6, "28/11/2025"))

    assert {code for _, _, code in errors(half_converted("2026-03-04"))} == {"date_swapped"}
    assert errors(half_converted("2026-03-14")) == errors(half_converted("2026-03-03")) == []


def test_a_hidden_sheet_is_named_and_not_read():
    def hide_a_copy(sheet):
        sheet.parent.copy_worksheet(sheet).sheet_state = "hidden"

    style = b"""<office:automatic-styles><style:style style:name="h"
        xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0">
        <style:table-properties table:display="false"/></style:style></office:automatic-styles>"""
    cell = b"<table:table-cell><text:p>%s</text:p></table:table-cell>"
    row = b"<table:table-row>%s</table:table-row>" % (cell * 2)
    sheet = b'<table:table table:name="Old" table:style-name="h">%s</table:table>' % (row * 2)
    old = [b"<office:body>", b"</office:spreadsheet>"]
    new = [style + old[0], sheet % (b"title", b"artist", b"Old", b"Ada") + old[1]]
    for data in (as_xlsx(rows(), hide_a_copy), changed_ods(rows(), old, new)):
        assert (result(data), notes(data)) == (result(CLEAN), [(0, "sheet_hidden")])


@pytest.mark.parametrize(
    "row, expected",
    [
        ("MÃ¶wen,Ada,,", "garbled"),
        ("Rain,Ada,Bo / Cy,lyrics", "several_names"),
        ('Rain,Ada,"Bo\nCy",lyrics', "several_names"),
        ("Hello, World,Ada,,", "row_longer"),
        ('Fuß“ à São,Ada & Bo,"Muster, Bo",lyrics', None),
    ],
)
def test_what_may_be_misread_is_noted(row, expected):
    table = f"title,artist,contributor,role\nSun,Ada,Bo,lyrics\n{row}\n".encode()
    assert [x for x in notes(table) if x[0]] == [(3, expected)] * bool(expected)


@pytest.mark.parametrize("name", ["-", "–", "n/a", "k. A."])
def test_a_dash_is_no_contributor(name):
    assert result(f"title,artist,contributor\nRain,Ada,{name}\n".encode())[0][0][1] == []


def test_a_merged_cell_counts_for_each_of_its_rows():
    table = rows(license={0: "CC0-1.0", 1: "", 2: "", 3: "", 4: ""})
    xlsx = as_xlsx(table, lambda sheet: sheet.merge_cells("J4:J8"))
    spanning = b' table:number-rows-spanned="5"><text:p>CC0'
    for data in (xlsx, changed_ods(table, [b"><text:p>CC0"], [spanning])):
        licenses = [values["license"] for values, _ in result(data)[0]]
        assert licenses == ["CC0-1.0", "CC0-1.0", "CC0-1.0", "CC-BY-4.0"]


def test_fractions_among_percentages_are_errors():
    table = as_csv(rows(share={0: "0,625", 1: "0,375"}))
    assert errors(table) == [(2, "share", "fraction"), (3, "share", "fraction")]
    assert errors(as_csv(rows(share={0: "99.5", 1: "0.5"}))) == []


def test_limits():
    for data in (CLEAN, as_xlsx(rows()), as_ods(rows())):
        assert errors(data, rows=6) == []
        assert errors(data, rows=5) == [(0, "", "too_many_rows")]
        assert errors(data, table=500) == [(0, "", "table_too_large")]


@pytest.mark.parametrize("save, part", [(as_xlsx, "xl/workbook.xml"), (as_ods, "content.xml")])
def test_entities_are_refused(save, part):
    archive = zipfile.ZipFile(io.BytesIO(save(rows())))
    files = {name: archive.read(name) for name in archive.namelist()}
    files[part] = b'<!DOCTYPE x [<!ENTITY label "Ours">]>' + files[part].split(b"?>", 1)[-1]
    assert errors(zipped(files)) == [(0, "", "entities")]


def test_namesakes_stay_apart_and_compilations_together():
    _, albums = result(
        b"title,artist,release,track,isrc\n"
        b"Intro,A,Hits,1,\nIntro,B,Hits,1,\n"
        b"Two,B,Sampler,2-01,\nOne,A,Sampler,1-05,DEZZ92600001\nOne,A,Single,1,DEZZ92600001\n"
    )
    assert [(values["release"], artist, tracks) for values, artist, tracks in albums] == [
        ("Hits", "A", [(1, "Intro")]),
        ("Hits", "B", [(1, "Intro")]),
        ("Sampler", None, [(1, "One"), (2, "Two")]),
        ("Single", "A", [(1, "One")]),
    ]


def test_albums_of_one_title_stay_apart_by_their_tags():
    def albums(*tracks):
        files = [
            Listed(f"{at}.flac", 1, False, str(at), "", "flac", None, {"album": "Hits"} | tags)
            for at, (artist, number) in enumerate(tracks)
            for tags in [{"title": f"Song {at}", "artist": artist, "track_number": number}]
        ]
        found = Delivery(files, None).catalogue(LICENSES, Limits(), Report()).albums
        return [(album.artist, len(album.tracks)) for album in found]

    assert albums("A1", "A2", "B1", "B2") == [("A", 2), ("B", 2)]
    assert albums("A1", "B2", "C1", "D2") == [(None, 4)]


@given(st.text("'=+-@; \"a#N/A", min_size=1).map(lambda x: " ".join(x.split())))
def test_a_guarded_cell_is_no_formula_and_reads_back(text):
    guarded = formulas.guarded(text)
    assert not any(part.lstrip(' "').startswith(tuple("=+-@")) for part in guarded.split(";"))
    assert columns.LAYOUT.clean("title", guarded) == text


@given(st.sampled_from([CLEAN, as_xlsx(rows())]), st.integers(0, 5000), st.binary(max_size=6))
@settings(max_examples=60)
def test_damage_never_crashes_the_reader(data, at, junk):
    at %= len(data)
    catalogue, report = read(data[:at] + junk + data[at + 3 :])
    assert catalogue.works or report.errors


@given(st.text("0123456789.,/-%e ", max_size=12))
def test_a_share_is_in_range_or_refused(text):
    with suppress(Unreadable):
        assert 0 < columns.share(text) <= 100
