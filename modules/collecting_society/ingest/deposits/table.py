"""Finds a table's header, and reads each row below it by itself."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from . import cells, dates
from .columns import OF_RIGHT, REQUIRED, column_of, known_in, squeezed
from .problems import Limits, Place, Report, Unreadable
from .sheets import HEADER_WITHIN, read_sheets
from .workbooks import Row, Sheet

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

    def at(self, column: str) -> tuple[Place, str]:
        return self.place, self.headers.get(column, column)


class TableReader:
    def __init__(self, licenses: Mapping[str, str], limits: Limits, report: Report) -> None:
        """`licenses` has the SPDX id for each id and name."""
        self.limits, self.report = limits, report
        self.license_ids = sorted(set(licenses.values()))
        self.licenses = {squeezed(name): code for name, code in licenses.items()}
        self.lines: list[Line] = []
        self.rows_left = limits.rows

    def read(self, name: str, data: bytes) -> bool:
        """Return whether the file is a catalogue, that is, has its header."""
        is_catalogue = False
        notes = Report()
        for sheet in read_sheets(name, data, self.limits, notes):
            place = Place(name, sheet.name)
            if header := self._find_header(sheet, place):
                is_catalogue = True
                self._read_sheet(sheet, place, header)
            elif sheet.name:
                notes.note("sheet_ignored", place)
        if is_catalogue:
            self.report.notes += notes.notes
        return is_catalogue

    def _find_header(self, sheet: Sheet, place: Place) -> Row | None:
        for number, row in islice(sheet.rows, HEADER_WITHIN):
            known = known_in(row)
            if known.issuperset(REQUIRED) or len(known) >= 4:
                for column in set(REQUIRED) - known:
                    self.report.error("column_missing", place._replace(row=number), name=column)
                return number, row
        return None

    def _columns(self, place: Place, header: list[str]) -> dict[str, int]:
        found: dict[str, int] = {}
        for at, cell in enumerate(header):
            column = column_of(cell)
            if column in found:
                self.report.error("column_twice", place, cell, other=header[found[column]])
            elif column:
                found[column] = at
            elif cell.strip():
                self.report.note("column_ignored", place, cell.strip()[:80])
        return found

    def _read_sheet(self, sheet: Sheet, place: Place, header: Row) -> None:
        number, names = header
        found = self._columns(place._replace(row=number), names)
        if not found.keys() >= set(REQUIRED):
            return
        headers = {column: " ".join(names[at].split())[:80] for column, at in found.items()}
        # Counted before any is read, so that a table past the limit is refused quickly.
        rows = list(islice(sheet.rows, self.rows_left + 1))
        self.rows_left -= len(rows)
        if self.rows_left < 0:
            self.rows_left = 0
            raise Unreadable("too_many_rows", limit=self.limits.rows)
        at_date = found.get("release_date", len(names))
        day_first = dates.day_comes_first(row[at_date] for _, row in rows if at_date < len(row))
        for number, row in rows:
            here = place._replace(row=number)
            given = {c: row[at] for c, at in found.items() if at < len(row) and row[at].strip()}
            is_header = all(given.get(column) == names[found[column]] for column in REQUIRED)
            if is_header or not given or _is_remark(row, given):
                continue
            if sheet.is_text and any(cell.strip() for cell in row[len(names) :]):
                self.report.error("too_many_cells", here)
                continue
            if (line := self.read_line(Line(here, headers), given, day_first)).texts:
                self.lines.append(line)

    def read_line(self, line: Line, given: dict[str, str], day_first: bool | None) -> Line:
        for column, cell in given.items():
            line.texts[column] = cell
            try:
                if text := cells.clean(column, cell):
                    line.values[column] = self._value(column, text, day_first)
                else:
                    del line.texts[column]
            except Unreadable as cause:
                self.report.refuse(cause, *line.at(column))
        return line

    def _value(self, column: str, text: str, day_first: bool | None) -> Any:
        if column in cells.NAMES:
            return text
        if column == "release_date":
            return dates.read_date(text, day_first).isoformat()
        if column == "license":
            if code := self.licenses.get(squeezed(text)):
                return code
            raise Unreadable("choose", value=text, options=", ".join(self.license_ids))
        if column in ("track", "contribution", "share"):
            return getattr(cells, column)(text)
        return cells.identifier(column, text)


def _is_remark(row: list[str], given: dict[str, str]) -> bool:
    """A line of totals, or a comment. Neither names an artist or a contributor."""
    first = next(_filled(row))
    is_alone = not given.keys() & {"artist", "contributor", "track"}
    is_comment = first.startswith("# ") and not given.keys() & set(OF_RIGHT)
    return is_alone and (is_comment or squeezed(first) in TOTALS)


def _filled(row: list[str]) -> Iterator[str]:
    return (cell.strip() for cell in row if cell.strip())
