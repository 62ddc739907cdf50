"""Finds a table's header, and reads each row below it by itself."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import chain, islice
from typing import Any, NamedTuple

from . import dates
from .cells import ungarbled
from .layout import Layout, squeezed
from .problems import Cell, Limits, Place, Report, Unreadable
from .sheets import DELIMITERS, HEADER_WITHIN
from .workbooks import Dated, Row, Sheet

# A row with so many known headers is the header, even if a required one is missing.
TELLING = 4
TOTALS = {"total", "totals", "sum", "summe", "gesamt"}


@dataclass
class Line:
    """One row. It has a value for each cell that is filled and could be read."""

    place: Place
    headers: Mapping[str, str]
    """By column, what the table calls it."""
    values: dict[str, Any] = field(default_factory=dict)
    texts: dict[str, str] = field(default_factory=dict)
    """Also of the cells that could not be read."""
    header_row: int = 0

    def at(self, column: str) -> Cell:
        return self.place, self.headers.get(column, column)


class _Kept(NamedTuple):
    """What is needed of a row. Whole rows would take memory for each empty cell."""

    number: int
    given: dict[str, str]
    first: str
    width: int
    fault: str | None


class TableReader:
    """Gathers the rows of the files that it is given in `lines`, and their faults in the report."""

    def __init__(self, layout: Layout, limits: Limits, report: Report) -> None:
        self.layout, self.limits, self.report = layout, limits, report
        self.lines: list[Line] = []
        self.rows_left = limits.rows
        self.names_seen: set[tuple[str, str]] = set()
        self._cells_read: dict[tuple[str, str, bool | None], tuple[str, object]] = {}

    def read(self, name: str, data: bytes) -> bool:
        """Return whether the file has the header. One that cannot be read raises Unreadable."""
        has_header = False
        notes = type(self.report)()
        for sheet in self.layout.read_sheets(name, data, self.limits, notes):
            place = Place(name, sheet.name)
            if sheet.is_hidden:
                notes.note("sheet_hidden", place)
            elif found := self._find_header(sheet, place):
                has_header = True
                header, below = found
                self._read_sheet(sheet._replace(rows=below), place, header)
            elif sheet.name:
                notes.note("sheet_ignored", place)
        if has_header:
            self.report.notes += notes.notes
        return has_header

    def _find_header(self, sheet: Sheet, place: Place) -> tuple[Row, Iterator[Row]] | None:
        """Return it with the rows below it."""
        known_in, required = self.layout.known_in, self.layout.required
        top = list(islice(sheet.rows, HEADER_WITHIN))
        known = [known_in(row) for _, row in top]
        likely = [at for at, x in enumerate(known) if x >= set(required) or len(x) >= TELLING]
        if not likely:
            return None
        at = likely[0]
        # A heading may pair names with values: "Artist:", "Die Möwen", "Title:", "Hafenlicht".
        if not known_in(list(_filled(top[at][1]))[1::2]):
            at = next((x for x in likely if len(known[x]) > max(2, len(known[at]))), at)
        for column in set(required) - known[at]:
            self.report.error("column_missing", place._replace(row=top[at][0]), name=column)
        return top[at], chain(top[at + 1 :], sheet.rows)

    def _columns(self, place: Place, header: list[str]) -> dict[str, int]:
        found: dict[str, int] = {}
        ranked = [(at, *self.layout.ranked(cell)) for at, cell in enumerate(header) if cell.strip()]
        best = {column: rank for _, column, rank in sorted(ranked, key=lambda x: -x[2])}
        for at, column, rank in ranked:
            if not column:
                self.report.note("column_ignored", place, header[at].strip()[:80])
            elif rank > best[column]:
                self.report.note("column_second", place, header[at].strip()[:80], name=column)
            elif column in found:
                self.report.error("column_twice", place, header[at], other=header[found[column]])
            else:
                found[column] = at
        return found

    def _keep(self, row: Row, names: list[str], found: dict[str, int], is_text: bool) -> _Kept:
        number, cells = row
        given = {c: cells[at] for c, at in found.items() if at < len(cells) and cells[at].strip()}
        fault = None
        if is_text and "".join(cells[len(names) :]).strip():
            fault = "too_many_cells"
        elif _is_in_one_cell(cells, len(names)):
            fault = "row_in_one_cell"
        elif self._is_another_header(cells, given):
            fault = "header_again"
        return _Kept(number, given, next(_filled(cells), ""), len(cells), fault)

    def _is_another_header(self, cells: list[str], given: dict[str, str]) -> bool:
        """One in the same order does no harm. "Song" by "Band" is none."""
        layout = self.layout
        if not given or not all(map(layout.column_of, given.values())):
            return False
        has_moved = any(layout.column_of(cell) != column for column, cell in given.items())
        return has_moved and layout.known_in(cells) >= set(layout.required)

    def _read_sheet(self, sheet: Sheet, place: Place, header: Row) -> None:
        (header_row, names), required = header, self.layout.required
        found = self._columns(place._replace(row=header_row), names)
        if not found.keys() >= set(required):
            return
        headers = {column: " ".join(names[at].split())[:80] for column, at in found.items()}
        # Counted before any is read, so that a table past the limit is refused quickly.
        below = islice(sheet.rows, self.rows_left + 1)
        rows = [self._keep(row, names, found, sheet.is_text) for row in below]
        self.rows_left -= len(rows)
        if self.rows_left < 0:
            self.rows_left = 0
            raise Unreadable("too_many_rows", limit=self.limits.rows)
        dated = [column for column in found if self.layout.columns[column].is_date]
        days = [row.given[column] for column in dated for row in rows if column in row.given]
        day_first, swapped = dates.day_comes_first(days), dates.may_be_swapped(days)
        widths = Counter(row.width for row in rows)
        for number, given, first, width, fault in rows:
            here = place._replace(row=number)
            is_header = all(given.get(column) == names[found[column]] for column in required)
            if is_header or self.is_remark(first, given):
                continue
            if fault:
                self.report.error(fault, here)
                continue
            if not given:
                self.report.note("row_ignored", here, value=first[:80])
                continue
            if sheet.is_text and width > len(names) and widths[len(names)]:
                self.report.note("row_longer", here)
            for column in dated:
                if isinstance(day := given.get(column), Dated) and day in swapped:
                    self.report.error("date_swapped", here, headers[column], value=day)
            line = Line(here, headers, header_row=header_row)
            if self.read_line(line, given, day_first).texts:
                self.lines.append(line)

    def read_line(self, line: Line, given: dict[str, str], day_first: bool | None) -> Line:
        for column, cell in given.items():
            line.texts[column] = cell
            try:
                text, value = self._read_cell(column, cell, day_first)
                if text:
                    line.values[column] = value
                    is_name = self.layout.columns[column].is_name
                    if is_name and (column, text) not in self.names_seen:
                        self.names_seen.add((column, text))
                        self.note_doubts(line, column, text)
                else:
                    del line.texts[column]
            except Unreadable as cause:
                self.report.refuse(cause, *line.at(column))
        return line

    def _read_cell(self, column: str, cell: str, day_first: bool | None) -> tuple[str, object]:
        """Rows repeat most of their cells. Those with a format are not equal by their text."""
        if type(cell) is str and (known := self._cells_read.get((column, cell, day_first))):
            return known
        text = self.layout.clean(column, cell)
        found = text, text and self.value(column, text, day_first)
        if type(cell) is str:
            self._cells_read[column, cell, day_first] = found
        return found

    def value(self, column: str, text: str, day_first: bool | None) -> object:
        declared = self.layout.columns[column]
        return dates.read_date(text, day_first) if declared.is_date else declared.read(text)

    def note_doubts(self, line: Line, column: str, name: str) -> None:
        """A name can be anything, so what looks wrong in one is read all the same."""
        if meant := ungarbled(name):
            self.report.note("garbled", *line.at(column), value=name, meant=meant)

    def is_remark(self, first: str, given: Mapping[str, str]) -> bool:
        """Say whether a row is a line of totals, or a comment. `first` is its first filled cell."""
        is_whole = given.keys() >= set(self.layout.required)
        return not is_whole and (first.startswith("# ") or squeezed(first) in TOTALS)


def _is_in_one_cell(cells: list[str], width: int) -> bool:
    """A spreadsheet that expects another separator leaves the whole row in its first cell."""
    # "Fog, later" beside an empty cell is just a title.
    if (width < 3 and len(cells) > 1) or any(_filled(cells[1:])):
        return False
    return any(cells[0].count(mark) >= max(1, width - 1) for mark in DELIMITERS)


def _filled(row: list[str]) -> Iterator[str]:
    return (cell.strip() for cell in row if cell.strip())
