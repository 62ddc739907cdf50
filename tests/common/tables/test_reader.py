"""A radio station's log: a table that has nothing to do with deposits."""

import ast
import io
from datetime import date
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest
from trytond.modules.collecting_society.common import tables
from trytond.modules.collecting_society.common.tables.cells import (
    Column,
    percentage,
    without_decimals,
)
from trytond.modules.collecting_society.common.tables.layout import Layout
from trytond.modules.collecting_society.common.tables.problems import (
    Limits,
    Place,
    Report,
    Unreadable,
)
from trytond.modules.collecting_society.common.tables.reader import TableReader
from trytond.modules.collecting_society.common.tables.writing import as_csv, as_xlsx


def plays(text):
    if not (digits := without_decimals(text)).isdecimal():
        raise Unreadable("plays", value=text)
    return int(digits)


LOG = Layout(
    {
        "aired": Column("sendedatum", is_date=True),
        "programme": Column("show sendung", is_name=True),
        "plays": Column("spins einsatze", plays),
        "reach": Column("reichweite", percentage),
    },
    required=("aired", "programme"),
)
ROWS = [
    ["Aired", "Show", "Spins", "Reach (%)"],
    ["2026-03-04", "Früh & spät", "3", "12.5"],
    ["2026-03-25", "-1 Grad", "12", "n/a"],
]
MEANT = [
    {"aired": date(2026, 3, 4), "programme": "Früh & spät", "plays": 3, "reach": Decimal("12.5")},
    {"aired": date(2026, 3, 25), "programme": "-1 Grad", "plays": 12},
]
GERMAN = """Radio Möwe, März;;;

Sendedatum;Sendung;Einsätze;Reichweite in %
4. März 2026;Früh & spät;3,00;12,5 %
25.03.26;-1 Grad;12;k. A.
Summe;;15;
"""


def typed_workbook():
    workbook = openpyxl.Workbook()
    for row in (ROWS[0], *(list(values.values()) for values in MEANT)):
        workbook.active.append(row)
    workbook.save(data := io.BytesIO())
    return data.getvalue()


def read(data, rows=10):
    reader = TableReader(LOG, Limits(rows=rows, table=100_000), Report())
    assert reader.read("log", data)
    return [line.values for line in reader.lines], reader.report


SAVED = {
    "our CSV": lambda: as_csv(ROWS),
    "our XLSX": lambda: as_xlsx("Log", ROWS),
    "typed cells": typed_workbook,
    "German": lambda: GERMAN.encode("cp1252"),
    "American": lambda: (
        as_csv(ROWS).replace(b"2026-03-04", b"3/4/2026").replace(b"2026-03-25", b"3/25/2026")
    ),
}


@pytest.mark.parametrize("form", SAVED)
def test_each_form_gives_the_same_values(form):
    values, report = read(SAVED[form]())
    assert (values, report.errors) == (MEANT, [])


def test_faults_are_plain_values_with_their_cell():
    _, report = read(b"aired,show,spins,host\n3/4/2026,Night,many,Bo\n")
    assert report.errors == [
        (Place("log", "", 2), "aired", "date_ambiguous", {"value": "3/4/2026"}),
        (Place("log", "", 2), "spins", "plays", {"value": "many"}),
    ]
    assert report.notes == [(Place("log", "", 1), "host", "column_ignored", {})]


def test_the_limits_and_the_headers_are_the_callers():
    with pytest.raises(Unreadable, match="too_many_rows"):
        read(as_csv(ROWS), rows=1)
    assert not TableReader(LOG, Limits(10, 1000), Report()).read("other", b"title,artist\nA,B\n")


def test_the_package_imports_nothing_of_tryton_or_of_our_models():
    imported = {
        "." * getattr(node, "level", 0) + (getattr(node, "module", None) or node.names[0].name)
        for path in Path(tables.__file__).parent.glob("*.py")
        for node in ast.walk(ast.parse(path.read_text()))
        if isinstance(node, ast.Import | ast.ImportFrom)
    }
    assert {name for name in imported if name.startswith(("..", "trytond"))} == {"..text"}
