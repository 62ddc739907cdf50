"""CWR and ERN as they are read, without a database."""

import io
import json
import random
import re
from datetime import datetime

import pytest
from trytond.modules.collecting_society.ingest.deposits.delivery import Delivery
from trytond.modules.collecting_society.ingest.deposits.problems import Report
from trytond.modules.collecting_society.ingest.deposits.whole_shares import DEFAULT_KEY
from trytond.modules.exchange.cwr import reading, terms, works, writing
from trytond.modules.exchange.ddex.catalogue import catalogue_of
from trytond.modules.exchange.ddex.message import read_message

from tests.exchange import files
from tests.exchange.files import cwr, head, link, published, publisher, record, territory, writer
from tests.exchange.messages import ern, purge
from tests.support.cache import PROJECT
from tests.support.site import society


def read(data):
    reader = reading.Reader(io.BytesIO(data))
    return [works.read_work(each) for each in reader], reader


def codes(remarks):
    return [(x.level, x.code.removeprefix("cwr_")) for x in remarks]


def terms_of(data):
    (work,), _ = read(data)
    assert not work.is_rejected, work.remarks
    found = terms.Terms(work, DEFAULT_KEY)
    rights = sorted((x.person.name, x.contribution, x.share, len(x.where)) for x in found.rights)
    deals = sorted(
        (x.giver.name, x.taker.name, x.part, x.rights, len(x.where)) for x in found.deals
    )
    return rights, deals


WORLD = len(files.countries("2136"))
CLEAN = cwr(published())


def test_a_publishers_share_goes_back_to_its_writer():
    rights, deals = terms_of(CLEAN)
    assert {x[2:] for x in rights} == {(50, WORLD)} and len(rights) == 4
    assert deals == [
        ("ADA BEISPIEL", "QUAY MUSIC", 50, ("pr",), WORLD),
        ("ADA BEISPIEL", "QUAY MUSIC", 100, ("mr", "sr"), WORLD),
    ]
    assert read(CLEAN)[1].remarks == []


@pytest.mark.parametrize(
    ("data", "noted"),
    [
        (CLEAN.replace(b"\r\n", b"\n"), ["line_ends"]),
        (CLEAN.replace(b"\r\n", b"\r"), ["line_ends"]),
        (re.sub(b" +\r", b"\r", CLEAN), ["trimmed"]),
        (CLEAN.lower(), ["lower_case"]),
        (CLEAN.replace(b"TRL0000100000001", b"TRL0000100000002"), ["count"]),
        (CLEAN.decode().encode("utf-8-sig"), []),
        (CLEAN.decode().encode("utf-16"), []),
        (CLEAN.decode().encode("utf-32"), []),
        (b"\r\n" + CLEAN.replace(b"\r\nSWT", b"\r\n\r\nSWT") + b"\r\n\x1a", []),
    ],
)
def test_an_untidy_file_gives_the_same_with_a_note(data, noted):
    assert reading.is_cwr("any.txt", data)
    assert repr(terms_of(data)).upper() == repr(terms_of(CLEAN)).upper()
    assert codes(read(data)[1].remarks) == [("N", code) for code in noted]


@pytest.mark.parametrize(
    "spelled", ["MÜLLER".encode(), "MÜLLER".encode("cp1252"), "MÜLLER".encode() + b"\b"]
)
def test_columns_may_be_counted_in_characters_or_in_bytes(spelled):
    """With the last spelling, a blank is taken away to make room."""
    data = CLEAN.replace(b"MUSTER", spelled).replace(b"\b ", b"")
    assert {x[:3:2] for x in terms_of(data)[0]} == {("ADA BEISPIEL", 50), ("BO MÜLLER", 50)}


@pytest.mark.parametrize(
    ("data", "code"),
    [
        (b"", "no_header"),
        (CLEAN[: CLEAN.index(b"OWR")], "cut_off"),
        (CLEAN + CLEAN, "after_end"),
        (CLEAN.replace(b"\r\n", b" " * 4000), "line_long"),
        (CLEAN.replace(b"\r\nGRH", b"4.0\r\nGRH"), "version"),
        (cwr(), "empty"),
    ],
)
def test_a_file_that_is_not_whole_is_rejected(data, code):
    assert ("E", code) in codes(read(data)[1].remarks)


@pytest.mark.parametrize(
    ("lines", "code", "where"),
    [
        (published(writer("C", "THIRD", 10)), "ownership", "NWR PR Share"),
        (published(territory("SWT", "A", (90, 0, 0), 276)), "collection", "NWR PR Share"),
        (published(territory("SWT", "A", 0, 9999)), "territory", "SWT TIS Code"),
        (published(territory("SWT", "Z", 0)), "whose", "SWT Interested Party Number"),
        (
            published(territory("OWT", "B", 0, -2136)),
            "nothing_included",
            "OWT Inclusion/Exclusion Indicator",
        ),
        (published(title=""), "required", "NWR Title"),
        (published(title="RA\0N"), "damaged", "NWR"),
        ([head(), writer("A", "ADA", 100, "XX")], "code", "SWR Role"),
        ([head(), writer("A", "ADA", 100).replace("10000", "1O000", 1)], "share", "SWR PR Share"),
        (
            [head(), publisher("P", "Q", 60), writer("A", "ADA", 40)],
            "publishers_half",
            "NWR PR Share",
        ),
        ([head(kind="AGR")], "transaction_type", "AGR"),
        (["XXX" + head()[3:], *published()[1:]], "transaction_type", "XXX"),
    ],
)
def test_a_fault_rejects_its_own_work_alone(lines, code, where):
    (before, bad, after), reader = read(cwr(published(), lines, published()))
    assert not (before.remarks or after.remarks or reader.is_rejected)
    assert (f"cwr_{code}", where) in [(x.code, x.where) for x in bad.remarks if x.is_error]


def test_a_sub_publisher_collects_where_its_territory_says():
    lines = published()
    lines[3:3] = [
        territory("SPT", "P1", 0, -2120),
        territory("SPT", "P1", (25, 50, 50), 276),
        publisher("P2", "QUAI", 0, role="SE"),
        territory("SPT", "P2", (25, 50, 50), 2120),
        territory("SPT", "P2", 0, -276),
    ]
    europe = len(files.countries("2120"))
    assert terms_of(cwr(lines))[1][2:] == [
        ("QUAY MUSIC", "QUAI", 100, ("pr", "mr", "sr"), europe - 1)
    ]


def test_a_sender_that_states_only_its_own_territory_changes_no_other():
    lines = [x.replace("I2136", "I0276") for x in published()]
    assert terms_of(cwr(lines)) == terms_of(CLEAN)


def test_writers_who_share_a_publisher_are_taken_to_give_alike():
    lines = [head(), publisher("P1", "ONE", 37.5), publisher("P2", "TWO", 12.5, 2)]
    lines += [writer("A", "ADA", 25, "C"), link("P1", "A")]
    lines += [writer("B", "BO", 25, "C"), link("P1", "B"), link("P2", "B")]
    rights, deals = terms_of(cwr(lines))
    assert [x[2] for x in rights] == [50, 50]
    assert [x[:3] for x in deals] == [("ADA", "ONE", 50), ("BO", "ONE", 25), ("BO", "TWO", 25)]


def test_an_unknown_lyricists_share_goes_to_nobody():
    lines = [head(), writer("A", "ADA", 50, "C"), writer("", "", 50, "A", "OWR")]
    assert terms_of(cwr(lines))[0] == [("ADA", "composition", 50, WORLD)]


def version_3(minor):
    """From 3.1 on, an interested party number has two more columns."""
    more = 2 * minor
    lines = [
        record("WRK", {20: "RAIN", 82: "W1"}),
        record("SPU", {20: "01P1", 31 + more: "QUAY MUSIC", 76 + more: "NE"}),
        record("SPT", {20: "001P1", 32 + more: "025000500005000I213635"}),
        record("SWR", {20: "A", 29 + more: "BEISPIEL", 74 + more: "ADA", 104 + more: "NCA"}),
        record("SWT", {20: "001A", 32 + more: "025000000000000I213635"}),
        record("PWR", {20: "01P1", 31 + more: "A"}),
        record("OWR", {20: "B", 29 + more: "MUSTER", 74 + more: "BO", 104 + more: "NCA"}),
        record("OWT", {20: "001B", 32 + more: "050000500005000I2136"}),
    ]
    header = record(
        "HDR",
        {4: "PBQM", 10: "QUAY MUSIC", 55: "00000000199" + "20260301120000", 103: f"3.{minor}"},
    )
    return "\r\n".join([header, *list(files.lines_of([lines]))[1:]]).encode()


@pytest.mark.parametrize("minor", [0, 1])
def test_version_3_states_only_what_is_collected(minor):
    assert terms_of(version_3(minor)) == terms_of(CLEAN)
    assert read(version_3(minor))[1].header[:3] == (f"3.{minor}", "PB", "199")


@pytest.mark.system
def test_the_command_needs_no_home(tmp_path):
    path = tmp_path / "works.V21"
    path.write_bytes(cwr(published(iswc=files.ISWC), published(ada=60, title="FOG")))
    result = society("cwr", "read", "--json", path, check=False)
    found = json.loads(result.stdout)
    assert (result.returncode, found["version"], found["acknowledgements"]) == (1, "2.1", [])
    assert [(x["title"], x["iswc"], x["rejected"]) for x in found["works"]] == [
        ("RAIN", files.ISWC, False),
        ("FOG", None, True),
    ]
    assert found["works"][0]["publishers"][0]["shares"]["mechanical"] == "50"
    assert {"line": 11, "record": "SPU", "field": "MR Share"}.items() <= found["errors"][0].items()
    path.write_bytes(cwr(files.answer("C1", "RJ", "", "", "", "NO GOOD")))
    result = society("cwr", "read", path)
    assert result.stdout.startswith("RJ\tC1") and "NO GOOD" in result.stderr


def damaged(rng, data, pieces):
    data = bytearray(data)
    for _ in range(rng.choice((1, 1, 2, 8))):
        at, size = rng.randrange(len(data)), rng.choice((0, 1, 1, 3, 5, 60, 200))
        other = rng.randrange(len(data))
        piece = rng.choice([*pieces, rng.randbytes(size), data[other : other + size], b"9" * size])
        data[at : at + rng.choice((size, len(piece)))] = piece
    return bytes(data)


def test_any_cwr_file_gives_works_or_errors_and_a_sound_answer():
    rng, outcomes = random.Random(1), set()
    full = published(
        territory("OWT", "B", 50),
        record("NAT", {20: "雨", 660: "OT"}),
        record("REC", {88: "000305", 250: "DEZZ92600001"}),
        record("XRF", {20: "035123", 37: "WY"}),
    )
    seeds = [cwr(full, published()), cwr(files.answer("C1")), version_3(0), version_3(1)]
    seeds += [re.sub(b" +\r", b"\r", seed) for seed in seeds]
    for _ in range(1000):
        data = damaged(
            rng, rng.choice(seeds), [b"", b"\n", b" ", b"\xc3\x9f", b"\xd9\xa3", b"\0", b"00000"]
        )
        reader = reading.Reader(io.BytesIO(data))
        for each in reader:
            work = works.read_work(each)
            remarks = [*work.remarks, *works.read_acknowledgement(each).remarks]
            outcomes.add(work.is_rejected)
            if not work.is_rejected:
                found = terms.Terms(work, DEFAULT_KEY)
                remarks += found.remarks
                assert all(0 < x.part <= 100 for x in found.deals)
                for right in found.rights:
                    same = (
                        x
                        for x in found.rights
                        if (x.contribution, x.where) == (right.contribution, right.where)
                    )
                    assert sum(x.share for x in same) <= 100
            answer = writing.acknowledgement(
                reader.header, "x", each, "RJ", None, remarks, datetime.min
            )
            assert all(line.isascii() and line.isprintable() for line in answer)
        assert all(remark.english for remark in reader.remarks)
    assert outcomes == {True, False}


def test_any_ern_message_gives_releases_or_errors():
    rng, outcomes = random.Random(2), set()
    seeds = [ern("382"), ern("411"), ern("43", deal="<TakeDown>true</TakeDown>"), purge()]
    for _ in range(400):
        data = rng.choice(seeds)
        texts = list(re.finditer(rb"(?<=>)[^<]*(?=</)|<(\w+)>[^<]*</\1>", data))
        for found in sorted(rng.sample(texts, 3), key=lambda x: -x.start()):
            other = rng.choice([b"", b"0", b"-1", b"\xd9\xa3", b"x" * 600, rng.choice(texts)[0]])
            data = data[: found.start()] + other + data[found.end() :]
        message = read_message(
            "x.xml", damaged(rng, data, [b"&", b"<"]) if rng.random() < 0.2 else data
        )
        report = Report()
        found = catalogue_of([message], Delivery([], None), {}, report)
        assert report.errors or found.works or found.taken_down
        assert all(remark.english for remark in message.remarks)
        outcomes.add(bool(report.errors))
    assert outcomes == {True, False}


@pytest.mark.parametrize("entity", ['"Rain"', 'SYSTEM "catalogue.csv"'])
def test_entities_are_refused(entity):
    data = ern(titles=["&x;"]).replace(
        b"<ern:", f"<!DOCTYPE x [<!ENTITY x {entity}>]><ern:".encode(), 1
    )
    assert codes(read_message("x.xml", data).remarks) == [("E", "ern_entities")]


def test_each_message_is_used():
    folder = PROJECT / "modules/exchange"
    source = "".join(path.read_text() for path in folder.rglob("*.py"))
    messages = "".join(path.read_text() for path in folder.rglob("message.xml"))
    names = re.findall(r'id="msg_(?:(?:cwr|ern|out|exchange)_)?(\w+)"', messages)
    assert [name for name in names if f'{name}"' not in source] == []
