"""Publishers' tables, with one row a work."""

from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st
from trytond.modules.collecting_society.ingest.deposits import whole_shares

from tests.ingest.deposits.reading import errors, notes, read, result
from tests.support.label import Label

HEADER = "Work Title," + ",".join(
    f"Writer {n} {x}" for n in (1, 2) for x in ("First", "Last", "Role", "Share")
)


def table(*rows, more=""):
    return "\n".join([HEADER + more, *rows]).encode()


def credits(data):
    return [
        [(c.person.name, c.contribution, c.share) for c in found] for _, found in result(data)[0]
    ]


@pytest.mark.parametrize("shares", [("60", "40"), ("60%", "40 %"), ("0.6", "0.4"), ("3/5", "2/5")])
def test_each_writer_gets_a_right(shares):
    data = table("Rain,Ada,Beispiel,C,{},Bo,Muster,C - Composer,{}".format(*shares))
    assert credits(data) == [
        [("Ada Beispiel", "composition", 60), ("Bo Muster", "composition", 40)]
    ]
    assert result(data)[0][0][0]["artist"] == "Ada Beispiel"


def test_shares_of_the_whole_work_go_back_through_the_key():
    data = table("Rain,Ada,Beispiel,CA,68,Bo,Muster,C,32")
    assert credits(data) == [
        [
            ("Ada Beispiel", "composition", 50),
            ("Ada Beispiel", "lyrics", 100),
            ("Bo Muster", "composition", 50),
        ]
    ]
    assert notes(data) == []
    assert notes(table("Rain,Ada,Beispiel,A,50,Bo,Muster,C,50")) == [(2, "by_key")]


def test_namesakes_are_works_of_their_own():
    data = table("Intro,Ada,B,C,100,,,,,T9001234566", "Intro,Ada,B,C,50,Bo,M,C,50,", more=",ISWC")
    assert [(x.get("iswc"), len(c)) for x, c in result(data)[0]] == [("T9001234566", 1), (None, 2)]


def test_other_spellings_of_the_headers():
    data = b"Title;Artist;Writer 1;Writer 1 %;Writer Name 2;Writer Share 2;Alt Title 1\n"
    data += b"Rain;Gulls;Ada;62,5;Bo;37,5;Regen"
    ((values, found),) = result(data)[0]
    assert (values["artist"], values["other_titles"]) == ("Gulls", ("Regen",))
    assert [x.share for x in found] == [Decimal("62.5"), Decimal("37.5")]


@pytest.mark.parametrize(
    ("row", "parts"),
    [
        ("Rain,Ada,B,C,25,Bo,M,C,50,Quay,25", [50, None]),
        ("Rain,Ada,B,C,25,Bo,M,C,25,Quay,50", [50, 50]),
        ("Rain,Ada,B,C,50,Bo,M,C,50,Quay,100", [50, 50]),
    ],
)
def test_a_publishers_share_is_a_part_of_its_writers(row, parts):
    catalogue, report = read(table(row, more=",Publisher 1,Publisher 1 Share"))
    (work,) = catalogue.works
    assert not report.errors and [x.share for x in work.credits] == [50, 50]
    assert [line.values.get("publisher_share") for line in work.rows.values()] == parts


@pytest.mark.parametrize(
    ("row", "column", "code"),
    [
        ("Rain,Ada,B,C,70,Bo,M,C,40", "Writer 1 Share", "work_total"),
        ("Rain,Ada,B,C,0.5,,,,", "Writer 1 Share", "fraction"),
        ("Rain,Ada,B,C,70,Bo,M,C,", "Writer 2 Share", "share_lacking"),
        ("Rain,Ada,B,C,70,,,C,30", "Writer 2 Last", "required"),
        ("Rain,Ada,B,Drums,100,,,,", "Writer 1 Role", "choose"),
    ],
)
def test_an_error_names_the_tables_own_column(row, column, code):
    assert errors(table(row)) == [(2, column, code)]


@given(st.lists(st.tuples(st.integers(0, 99), st.integers(0, 99)), min_size=1, max_size=6))
def test_what_the_key_has_made_is_divided_exactly(weights):
    music, text = (sum(each) for each in zip(*weights, strict=True))
    if music and text:
        parts = [
            whole_shares.Part(
                frozenset(["composition"] * bool(a) + ["lyrics"] * bool(b)),
                Fraction(64 * a, music) + Fraction(36 * b, text),
            )
            for a, b in weights
        ]
        shares, is_exact = whole_shares.divided(parts, whole_shares.DEFAULT_KEY)
        assert is_exact
        assert [sum(x.get(name, 0) for x in shares) for name in whole_shares.BOTH] == [100, 100]


def test_it_is_deposited_and_revised_like_any_table(pool):
    label = Label(pool)
    label.deposit(table("Rain,Ada,Beispiel,CA,50,Bo,Muster,CA,50"))
    label.deposit(table("Rain,Ada,Beispiel,CA,75,Bo,Muster,CA,25"))
    (song,) = label.own("creation").values()
    assert sorted(right.share for right in song.rights) == [25, 25, 75, 75]
