"""Finds a table's header, and reads each row below it by itself."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import chain, islice
from typing import Any

from . import dates
from .cells import ungarbled
from .layout import Layout, squeezed
from .problems import Cell, Limits, Place, Report, Unreadable
from .sheets import HEADER_WITHIN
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

    def at(self, column: str) -> Cell:
        return self.place, self.headers.get(column, column)


class TableReader:
    """Gathers the rows of the files that it is given in `lines`, and their faults in the report."""

    def __init__(self, layout: Layout, limits: Limits, report: Report) -> None:
        self.layout, self.limits, self.report = layout, limits, report
        self.lines: list[Line] = []
        self.rows_left = limits.rows
        self.names_seen: set[tuple[str, str]] = set()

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
        for at, cell in enumerate(header):
            column = self.layout.column_of(cell)
            if column in found:
                self.report.error("column_twice", place, cell, other=header[found[column]])
            elif column:
                found[column] = at
            elif cell.strip():
                self.report.note("column_ignored", place, cell.strip()[:80])
        return found

    def _read_sheet(self, sheet: Sheet, place: Place, header: Row) -> None:
        (number, names), required = header, self.layout.required
        found = self._columns(place._replace(row=number), names)
        if not found.keys() >= set(required):
            return
        headers = {column: " ".join(names[at].split())[:80] for column, at in found.items()}
        # Counted before any is read, so that a table past the limit is refused quickly.
        rows = list(islice(sheet.rows, self.rows_left + 1))
        self.rows_left -= len(rows)
        if self.rows_left < 0:
            self.rows_left = 0
            raise Unreadable("too_many_rows", limit=self.limits.rows)
        dated = {c: at for c, at in found.items() if self.layout.columns[c].is_date}
        days = [row[at] for at in dated.values() for _, row in rows if at < len(row)]
        day_first, swapped = dates.day_comes_first(days), dates.may_be_swapped(days)
        widths = Counter(len(row) for _, row in rows)
        for number, row in rows:
            here = place._replace(row=number)
            given = {c: row[at] for c, at in found.items() if at < len(row) and row[at].strip()}
            is_header = all(given.get(column) == names[found[column]] for column in required)
            if is_header or not given or self.is_remark(next(_filled(row)), given):
                continue
            if sheet.is_text and any(cell.strip() for cell in row[len(names) :]):
                self.report.error("too_many_cells", here)
                continue
            if sheet.is_text and len(row) > len(names) and widths[len(names)]:
                self.report.note("row_longer", here)
            for column in dated:
                if isinstance(day := given.get(column), Dated) and day in swapped:
                    self.report.error("date_swapped", here, headers[column], value=day)
            if (line := self.read_line(Line(here, headers), given, day_first)).texts:
                self.lines.append(line)

    def read_line(self, line: Line, given: dict[str, str], day_first: bool | None) -> Line:
        for column, cell in given.items():
            line.texts[column] = cell
            try:
                if text := self.layout.clean(column, cell):
                    line.values[column] = self.value(column, text, day_first)
                    is_name = self.layout.columns[column].is_name
                    if is_name and (column, text) not in self.names_seen:
                        self.names_seen.add((column, text))
                        self.note_doubts(line, column, text)
                else:
                    del line.texts[column]
            except Unreadable as cause:
                self.report.refuse(cause, *line.at(column))
        return line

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


def _filled(row: list[str]) -> Iterator[str]:
    return (cell.strip() for cell in row if cell.strip())
