"""Each format gives its lines, as people really save it. No database is needed."""

import gzip
import io
import random
from datetime import date, time
from decimal import Decimal

import openpyxl
import pytest
from odf import opendocument, table, text
from trytond.modules.royalties.usage.reading import formats
from trytond.modules.royalties.usage.reading.limits import Limits
from trytond.modules.royalties.usage.reading.wording import described

from tests.support.tables import zipped
from tests.support.usage import BASIC_AUDIO, dsr

REKORDBOX = (
    "#\tTrack Title\tArtist\tBPM\tTime\tDJ Play Count\tDate Added\r\n"
    '1\t"Ebbe" (12" Mix)\tDie Möwen\t122.32\t07:07\t9\t2023-03-13\r\n'
    "2\tFlut\tNora\tAn EP\tDance\t122.00\t05:48\t4\t2023-01-21\r\n"
).encode("utf-16")
SERATO = """"name","artist","start time","end time","playtime","deck"
"Club 8.3.2026","","8.3.2026, 23.50.31 EET","","",""
"Ebbe","Die Möwen","23.58.41 EET","0.03.52 EET","00:05:11","1"
"Flut","","0.02.15 EET","","","2"
"""
SERATO_TEXT = f"""\ufeffname              artist        start time                 playtime     deck
{"-" * 80}
Club 8.3.2026                   8.3.2026, 23.50.31 EET     00:09:00
{"-" * 80}
Ebbe und Flut     Die Möwen     23.58.41 EET               00:05:11     1
"""
TRAKTOR = """<?xml version="1.0" encoding="UTF-8"?><NML VERSION="19"><COLLECTION>
<ENTRY TITLE="Ebbe" ARTIST="Die Möwen"><LOCATION VOLUME="C:" DIR="/:a/:" FILE="1.mp3"/></ENTRY>
<ENTRY TITLE="Unplayed"><LOCATION VOLUME="C:" DIR="/:a/:" FILE="2.mp3"/></ENTRY></COLLECTION>
<PLAYLISTS><NODE><PLAYLIST TYPE="PROTOCOL">
<ENTRY><PRIMARYKEY KEY="C:/:a/:2.mp3"/><EXTENDEDDATA DURATION="5" PLAYEDPUBLIC="0"/></ENTRY>
<ENTRY><PRIMARYKEY KEY="C:/:a/:1.mp3"/>
<EXTENDEDDATA DURATION="75.8906" PLAYEDPUBLIC="1" STARTDATE="132776712"/></ENTRY>
<ENTRY><PRIMARYKEY KEY="C:/:ada/:Nora - Flut.mp3"/><EXTENDEDDATA PLAYEDPUBLIC="1"/></ENTRY>
</PLAYLIST></NODE></PLAYLISTS></NML>"""
VIRTUALDJ = """#EXTVDJ:<time>21:39</time><lastplaytime>1773000000</lastplaytime>\
<artist>A & B</artist><title>R&amp;B</title><remix>Dub</remix><songlength>180.976</songlength>
C:\\Music\\x.mp3
"""
CUE = """PERFORMER "Die Möwen"\nTITLE Hafen\nFILE "all.wav" WAVE
  TRACK 01 AUDIO\n    TITLE "Ebbe"\n    INDEX 01 00:00:00
  TRACK 02 AUDIO\n    TITLE Flut\n    PERFORMER "Nora"\n    INDEX 01 00:03:15
"""
SPINITRON = "".join(
    f"Playlist Date,On Air,Off Air,Show Name\n03/0{day}/2026,8:00,9:00,Morning\n"
    f"Time,Artist,Song,Disk\n8:0{day} AM,Nora,Flut,Meer\n\n"
    for day in (2, 3)
)
BANDCAMP = """date,item type,item name,artist,currency,quantity,sub total,net amount,buyer name,\
country
3/4/26 3:15pm,track,Ebbe,Die Möwen,EUR,1,1.00,0.755,Erika Geheim,Germany
3/5/26 3:15pm,album,Hafen,Die Möwen,EUR,2,18.00,14.10,Erika Geheim,Austria
3/6/26 1:00am,payout,,,EUR,,,,Erika Geheim,
"""
UGC = [
    "SY02.02,1,,,Ad,Stream,IS,Video,999,,USD,50",
    "AS01.01,1,A,A,USAAA2600001,Ebbe,,Die Möwen,,PT0H0M0S",
    "RU01.01,1,1,v1|v2,40|2,Music",
    "SU03.02,1,T1,1,A,7810,2.5",
    "LI01.02,1,1,SOC,,,100,,1,125.23",
    "SU03.02,1,T2,1,A,5,0.5,,,,false",
]
RADIO = [
    "SY08,S1,,,Radio,FM,Ad,Broadcast,DE,42,,900,EUR,500.00",
    "AS02.01,1,A1,R1,,Ebbe,,Die Möwen,,PT3M20S",
    "SU05,1,S1,T1,A1,true,30",
]
SINGLE = [BASIC_AUDIO[0], "SR02,S1,R1,,Ebbe,,Die Möwen,,PT1M" + "," * 25 + "true,7"]
MOEWEN = "Die Möwen"
# The file, its format, and its lines' title, artist, count, seconds and amount.
FILES = {
    "rekordbox": (REKORDBOX, [('"Ebbe" (12" Mix)', MOEWEN, 1, 427), ("Flut", "Nora", 1, 348)]),
    "serato": (SERATO, [("Ebbe", MOEWEN, 1, 311), ("Flut", None, 1)]),
    "serato text": (SERATO_TEXT, [("Ebbe und Flut", MOEWEN, 1, 311)]),
    "traktor": (TRAKTOR, [("Ebbe", MOEWEN, 1, "75.891"), ("Flut", "Nora", 1)]),
    "virtualdj": (VIRTUALDJ, [("R&B (Dub)", "A & B", 1, "180.976")]),
    "mixxx": (
        '"#","Gespielt","Interpret","Titel","Dauer","BPM"\r\n'
        '"1","7","Nora","Flut","3:20","120"\r\n',
        [("Flut", "Nora", 1, 200)],
    ),
    "mixxx text": (
        "01. 0:00:00 Die Möwen - Ebbe\n02. 0:03:20 Nora - Flut\n",
        [("Ebbe", MOEWEN, 1, 200), ("Flut", "Nora", 1)],
    ),
    "cue": (CUE, [("Ebbe", MOEWEN, 1, "3.2"), ("Flut", "Nora", 1)]),
    "cue of rekordbox": (
        f'REM RECORDED_BY "rekordbox-dj"\n{CUE}',
        [("Ebbe", None, 1, 195), ("Flut", "Nora", 1)],
    ),
    "m3u": (
        "#EXTM3U\n#EXTINF:200,Die Möwen - Ebbe, Teil 1\n/a/x.mp3\n/ada/03 Nora - Flut.flac\n",
        [("Ebbe, Teil 1", MOEWEN, 1, 200), ("Flut", "Nora", 1)],
    ),
    "table of spinitron": (SPINITRON, [("Flut", "Nora", 1)] * 2),
    "table of a station": (
        "Sendemeldung März;;;\n\nTitel;Interpret;Anzahl;Dauer (Sek.)\nEbbe;Die Möwen;1.200;200\n"
        "Titel;Interpret;Anzahl;Dauer (Sek.)\nSong;Band;2;\nSumme;;1.202;\n".encode("cp1252"),
        [("Ebbe", MOEWEN, 1200, 240_000), ("Song", "Band", 2)],
    ),
    "table of bandcamp": (
        BANDCAMP,
        [("Ebbe", MOEWEN, 1, None, "0.755"), ("Hafen", MOEWEN, 2, None, "14.1")],
    ),
    "table of distrokid": (
        "Reporting Date\tSale Month\tArtist\tTitle\tISRC\tQuantity\tCountry of Sale\t"
        "Earnings (USD)\n"
        "2026-05-01\t2026-03\tNora\tFlut\tnone\t3\tOU\t0.0123456789\n",
        [("Flut", "Nora", 3, None, "0.0123456789")],
    ),
    "table of tunecore": (
        "Sales Period,Artist,Release Title,Song Title,# Units Sold,Net Sales,"
        "Total Earned,Currency\n"
        "2026-03-01,Nora,Meer,Flut,3,9,1.234,USD\n2026-03-01,Nora,Meer,,1,9,7,USD\n",
        [("Flut", "Nora", 3, None, "1.234"), ("Meer", "Nora", 1, None, 7)],
    ),
    "table of cd baby": (
        "Sales Date\tQuantity\tPrice\tSubtotal\tArtist Name\tTrack Name\tDelivery Country\n"
        "3/4/2026 12:00:00 AM\t2\t0.5\t1.00\tNora\tFlut\tUS\n",
        [("Flut", "Nora", 2, None, 1)],
    ),
    "set_list": (
        "Hafenfest, 8. März\n\n1. Die Möwen – Ebbe - Live\n"
        "2) 99 Luftballons (3:20)\nZugabe:\n3. Pause\n",
        [("Ebbe - Live", MOEWEN, 1), ("99 Luftballons", None, 1, 200), ("Pause", None, 1)],
    ),
    "set_list of titles": (
        "99 Luftballons\n1979\nSummertime (Gershwin)\nEbbe (Live)\nHallo, Welt\n",
        [
            (x, None, 1)
            for x in ("99 Luftballons", "1979", "Summertime", "Ebbe (Live)", "Hallo, Welt")
        ],
    ),
    "set_list in sets": (
        "1. Set\n1. Ebbe, Flut\n2. Set\n1. Hallo, Welt\n",
        [("Ebbe, Flut", None, 1), ("Hallo, Welt", None, 1)],
    ),
    "dsr": (
        dsr(*BASIC_AUDIO),
        [
            ("Hafenlicht", MOEWEN, 2000, 400_000, "66.6666666667"),
            ("Hafenlicht", MOEWEN, 4, 800, 18),
            ('Ebbe | Flut (12" Mix)', MOEWEN, 4, 1600, 18),
            ("Medley", "Nora", 1000, 240_000, "33.3333333333"),
            ("Medley", "Nora", 12, 2880, "12.6"),
        ],
    ),
    "dsr of ugc": (dsr(*UGC, profile="UGCProfile"), [("Ebbe", MOEWEN, 7810, None, "2.5")]),
    "dsr of radio": (
        dsr(*RADIO, profile="RadioBroadcastProfile", version="1.0"),
        [("Ebbe", MOEWEN, 30, 6000, 500)],
    ),
    "dsr of single records": (dsr(*SINGLE), [("Ebbe", MOEWEN, 7, 420, 100)]),
}


def encoded(content):
    return content.encode() if isinstance(content, str) else content


def read(*contents, **limits):
    files = [(f"file{at}", encoded(content)) for at, content in enumerate(contents)]
    with formats.read(files, Limits(**limits)) as reading:
        reading.all = list(reading.uses())
    reading.said = [described(each) for each in reading.errors + reading.notes]
    reading.codes = [each.code for each in reading.errors]
    return reading


def plays(reading):
    assert not reading.errors, reading.said
    return [(*use.music[:2], use.count, use.seconds, use.amount) for use in reading.all]


def padded(title, artist, count, *numbers):
    return title, artist, count, *(x and Decimal(x) for x in (*numbers, None, None)[:2])


@pytest.mark.parametrize("name", FILES)
def test_each_format_is_known_by_its_content(name):
    content, expected = FILES[name]
    forms = [content, gzip.compress(encoded(content))]
    if isinstance(content, str):
        forms.append(
            content.lstrip("\ufeff").replace("\r", "").replace("\n", "\r\n").encode("utf-16")
        )
    for reading in map(read, forms):
        assert plays(reading) == [padded(*line) for line in expected]
        assert reading.format == name.split()[0]


@pytest.mark.parametrize(
    ("content", "days"),
    [
        (SERATO, [8, 9]),
        (SPINITRON, [2, 3]),
        (BANDCAMP, [4, 5]),
        (VIRTUALDJ, [8]),
        ("Titel;Datum\nSumme;02.03.26\nB;3.3.2026 14:05\nC;2026-03-04T23:00:00+01:00", [2, 3, 4]),
        ("Title;Date\nA;Mar 2026\nB;2026-03\nC;46085", [1, 1, 4]),
    ],
)
def test_days(content, days):
    assert [use.day for use in read(content).all] == [date(2026, 3, day) for day in days]


def test_writers_identifiers_and_releases():
    first, *_, medley = (use.music for use in read(dsr(*BASIC_AUDIO)).all)
    assert first[2:6] == ("Ada; Bo", "DEZZZ2600001", "T0345246801", 200)
    assert (medley.writers, medley.iswc) == ("Nora; Tom", None)
    assert (
        read("Summertime (G. Gershwin / Heyward)").all[0].music.writers == "G. Gershwin / Heyward"
    )
    assert [use.music.is_release for use in read(BANDCAMP).all] == [False, True]
    assert read("Title,ISRC\nA,de-zzz-26-00001").all[0].music.isrc == "DEZZZ2600001"


@pytest.mark.parametrize(
    ("header", "cells", "field", "values"),
    [
        ("Betrag", ["1.234", "1.234,5 €", "(0,50)"], "amount", ["1234", "1234.5", "-0.5"]),
        ("Amount", ["1.234", "$1,000.25", "1E-05"], "amount", ["1.234", "1000.25", "0.00001"]),
        ("Amount", ["0.003456789067", ".5", "7."], "amount", ["0.0034567891", "0.5", "7"]),
        ("Plays", ["1,234", "12.0", "1 000", "3x"], "count", [1234, 12, 1000, 3]),
        (
            "Dauer",
            ["3:20", "1:00:01", "PT3M", "200", "3'20"],
            "seconds",
            [200, 3601, 180, 200, 200],
        ),
        ("Dauer", ["03:20:00", "04:05:00"], "seconds", [200, 245]),
        ("Duration (min)", ["3,5"], "seconds", [210]),
        ("duration_ms", ["200500"], "seconds", ["200.5"]),
    ],
)
def test_the_column_decides_what_a_number_means(header, cells, field, values):
    reading = read("\n".join([f"Title;{header}", *(f"A;{cell}" for cell in cells)]))
    assert [getattr(use, field) for use in reading.all] == list(map(Decimal, values))


def test_all_ambiguous_values_are_named_at_once():
    reading = read("Title;Date;Amount;Dauer\nA;03/04/2026;1.234;3.20\nB;soon;2;3:20\nC;;;;x\n")
    assert [(x["row"], x["column"], x["code"]) for x in reading.said] == [
        (2, "Date", "date_ambiguous"),
        (2, "Dauer", "duration_ambiguous"),
        (2, "Amount", "number_ambiguous"),
        (3, "Date", "date"),
        (4, None, "too_many_cells"),
    ]
    late = read("Title,Date\n" + "A,03/04/2026\n" * 500 + "B,25/04/2026\n")
    assert late.all[0].day == date(2026, 4, 3)
    assert read("Title,Plays\n" + "A,x\n" * 999).codes[-2:] == ["number", "too_many_errors"]


def test_what_stands_for_no_number_is_noted():
    reading = read("Title,Amount\n\x1b[32mCreated for You\x1b[0m,NaN\n")
    assert plays(reading) == [padded("Created for You", None, 1)]
    assert [note.code for note in reading.notes] == ["blank"]


def test_buyers_reach_neither_lines_nor_messages():
    shifted = BANDCAMP + "3/7/26,track,Flut,Nora,Geheim,Geheim,1,Geheim,Geheim,Geheim\n"
    unknown = "Ware,Kunde\nEbbe,Erika Geheim\nFlut,Max Geheim\n"
    headless = BANDCAMP.partition("\n")[2]
    for content in (BANDCAMP, shifted, unknown, headless):
        reading = read(content)
        assert bool(reading.errors) == (content != BANDCAMP)
        assert "Geheim" not in repr([reading.all, reading.said])


def test_workbooks():
    book = openpyxl.Workbook()
    for row in (["März"], ["Titel", "Datum", "Dauer"], [1979, date(2026, 3, 2), time(0, 3, 20)]):
        book.active.append(row)
    book.create_sheet("Notes").append(["nothing"])
    book.save(xlsx := io.BytesIO())
    document, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Plays")
    for cells in (("Titel", "Dauer"), ("1979", "00:03:20")):
        sheet.addElement(row := table.TableRow())
        for shown in cells:
            kind = {"valuetype": "time", "timevalue": "PT00H03M20S"} if ":" in shown else {}
            row.addElement(cell := table.TableCell(**kind))
            cell.addElement(text.P(text=shown))
    document.spreadsheet.addElement(sheet)
    document.save(ods := io.BytesIO())
    for file in (xlsx, ods):
        assert plays(read(file.getvalue())) == [padded("1979", None, 1, 200)]


def test_the_parts_of_a_message():
    first = dsr(*BASIC_AUDIO[:8], part=1, of=2)
    second = dsr(*BASIC_AUDIO[:2], *BASIC_AUDIO[8:], part=2, of=2)
    assert plays(read(second, gzip.compress(first.encode()))) == plays(read(dsr(*BASIC_AUDIO)))
    assert read(first).codes == ["dsr_part_missing"]
    assert read(first, second, first + "#\n").codes == ["dsr_part_twice"]
    wrong = read(dsr(*BASIC_AUDIO).replace("FOOT\t15", "FOOT\t16"))
    assert (wrong.codes, wrong.notes[0].code) == ([], "dsr_footer")


def test_newer_records_are_read_only_in_a_newer_profile():
    records = [each.replace("SU02,", "SU02.03,") for each in BASIC_AUDIO]
    assert plays(read(dsr(*records, version="1.4"))) == plays(read(dsr(*BASIC_AUDIO)))
    assert "SU02.03" in read(dsr(*records)).said[0]["message"]


@pytest.mark.parametrize("seed", range(10))
def test_a_summary_is_shared_out_to_the_last_unit(seed):
    chance = random.Random(seed)
    revenue = Decimal(chance.randrange(10**14)).scaleb(-10)
    records = [BASIC_AUDIO[0].replace("100.00", f"{revenue:f}"), *BASIC_AUDIO[2:5]]
    for _ in range(chance.randrange(30)):
        price = chance.choice(["0.99", "7", *[""] * (seed % 2)])
        counts = f"{chance.randrange(999)},{chance.randrange(9)}"
        records.append(f"SU01,1,S1,T,{chance.choice(['L1,', ',A1', ',A2'])},true,,{counts},{price}")
    assert sum(use.amount or 0 for use in read(dsr(*records)).all) == revenue


@pytest.mark.parametrize(
    ("code", "content", "limits"),
    [
        ("no_lines", "", {}),
        ("no_lines", "Title,Artist\n", {}),
        ("unknown_format", b"%PDF-1.7\nsomething", {}),
        ("unknown_format", bytes(range(256)), {}),
        ("archive", zipped({"a.csv": b"Title"}), {}),
        ("gzip", gzip.compress(SERATO.encode())[:-20], {}),
        ("quotes", 'Title,Artist\nA,B\n"C,D\nE,F\n', {}),
        ("entities", '<!DOCTYPE NML [<!ENTITY a "b">]><NML>&a;</NML>', {}),
        ("xml", TRAKTOR[:-20], {}),
        ("dsr_foot_missing", dsr(*BASIC_AUDIO).partition("FOOT")[0], {}),
        ("dsr_reference", dsr(*BASIC_AUDIO[:5], "SU02,1,S1,T,,A9,true,1"), {}),
        ("dsr_profile", dsr(profile="AudioVisualProfile"), {}),
        ("packed_too_tightly", gzip.compress(b"A\n" * 10**6), {"whole": 1000}),
        ("row_too_long", b"A" * 5 * 10**6, {}),
        ("too_large", SERATO, {"size": 100}),
        ("too_many_lines", SERATO, {"lines": 3}),
        ("too_many_items", SERATO, {"items": 1}),
        ("sum_too_large", "Title,Amount\n" + "A,800000000\n" * 2, {}),
    ],
    ids=lambda value: value if isinstance(value, str) and value.isidentifier() else "",
)
def test_refusals(code, content, limits):
    assert read(content, **limits).codes == [code]


def mutated(chance, content):
    data = bytearray(encoded(content))
    pieces = [
        b"\t",
        b",",
        b'"',
        b"\n",
        b"\\",
        b"\0",
        b"\xff",
        b"-",
        b"9" * 30,
        b":",
        b"|",
        b"%",
        b"",
    ]
    pieces += [x.encode() for x in ("²", "٣", "1e99", "(", " – ", "9999-12-31", "99:99", "\r")]
    for _ in range(chance.randrange(1, 6)):
        at, other = chance.randrange(len(data) + 1), chance.randrange(len(data) + 1)
        piece = chance.choice([*pieces, data[other : other + 30]])
        data[at : at + chance.choice([0, 0, 1, 3, 12])] = piece
    return bytes(data)


@pytest.mark.parametrize("name", FILES)
def test_any_input_gives_lines_or_a_clear_error(name):
    chance = random.Random(name)
    for _ in range(25):
        reading = read(mutated(chance, FILES[name][0]))
        assert reading.all or reading.errors or reading.format == "dsr"
        assert all(each["message"].endswith(".") for each in reading.said)
        names = [x for use in reading.all for x in use.music[:3] if x]
        assert not any(char < " " for name in names for char in name)
