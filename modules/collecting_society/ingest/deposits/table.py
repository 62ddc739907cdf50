"""Finds a table's header, and reads each row below it by itself."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import chain, islice
from typing import Any

from . import cells, dates
from .columns import OF_RIGHT, REQUIRED, column_of, known_in, squeezed
from .problems import Limits, Place, Report, Unreadable
from .sheets import HEADER_WITHIN, read_sheets
from .workbooks import Dated, Row, Sheet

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
        self.names_seen: set[tuple[str, str]] = set()

    def read(self, name: str, data: bytes) -> bool:
        """Return whether the file is a catalogue, that is, has its header."""
        is_catalogue = False
        notes = Report()
        for sheet in read_sheets(name, data, self.limits, notes):
            place = Place(name, sheet.name)
            if sheet.is_hidden:
                notes.note("sheet_hidden", place)
            elif found := self._find_header(sheet, place):
                is_catalogue = True
                header, below = found
                self._read_sheet(sheet._replace(rows=below), place, header)
            elif sheet.name:
                notes.note("sheet_ignored", place)
        if is_catalogue:
            self.report.notes += notes.notes
        return is_catalogue

    def _find_header(self, sheet: Sheet, place: Place) -> tuple[Row, Iterator[Row]] | None:
        """Return it with the rows below it."""
        top = list(islice(sheet.rows, HEADER_WITHIN))
        known = [known_in(row) for _, row in top]
        likely = [at for at, x in enumerate(known) if x.issuperset(REQUIRED) or len(x) >= 4]
        if not likely:
            return None
        at = likely[0]
        # A heading may pair names with values: "Artist:", "Die Möwen", "Title:", "Hafenlicht".
        if not known_in(list(_filled(top[at][1]))[1::2]):
            at = next((x for x in likely if len(known[x]) > max(2, len(known[at]))), at)
        for column in set(REQUIRED) - known[at]:
            self.report.error("column_missing", place._replace(row=top[at][0]), name=column)
        return top[at], chain(top[at + 1 :], sheet.rows)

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
        days = [row[at_date] for _, row in rows if at_date < len(row)]
        day_first, swapped = dates.day_comes_first(days), dates.may_be_swapped(days)
        widths = Counter(len(row) for _, row in rows)
        for number, row in rows:
            here = place._replace(row=number)
            given = {c: row[at] for c, at in found.items() if at < len(row) and row[at].strip()}
            is_header = all(given.get(column) == names[found[column]] for column in REQUIRED)
            if is_header or not given or _is_remark(row, given):
                continue
            if sheet.is_text and any(cell.strip() for cell in row[len(names) :]):
                self.report.error("too_many_cells", here)
                continue
            if sheet.is_text and len(row) > len(names) and widths[len(names)]:
                self.report.note("row_longer", here)
            if isinstance(day := given.get("release_date"), Dated) and day in swapped:
                self.report.error("date_swapped", here, headers["release_date"], value=day)
            if (line := self.read_line(Line(here, headers), given, day_first)).texts:
                self.lines.append(line)

    def read_line(self, line: Line, given: dict[str, str], day_first: bool | None) -> Line:
        for column, cell in given.items():
            line.texts[column] = cell
            try:
                if text := cells.clean(column, cell):
                    line.values[column] = self._value(column, text, day_first)
                    self._note_doubts(line, column, text)
                else:
                    del line.texts[column]
            except Unreadable as cause:
                self.report.refuse(cause, *line.at(column))
        return line

    def _note_doubts(self, line: Line, column: str, text: str) -> None:
        """A name can be anything, so what looks wrong in one is loaded all the same."""
        if column not in cells.NAMES or (column, text) in self.names_seen:
            return
        self.names_seen.add((column, text))
        if meant := cells.ungarbled(text):
            self.report.note("garbled", *line.at(column), value=text, meant=meant)
        if column == "contributor" and cells.SEVERAL_NAMES.search(line.texts[column]):
            self.report.note("several_names", *line.at(column), value=text)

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
    is_alone = not given.keys() & {"artist", "contributor", "isrc", "iswc"}
    is_comment = first.startswith("# ") and not given.keys() & {"track", *OF_RIGHT}
    # A song may have that title, and a track number.
    is_song = given.keys() >= {"title", "track"}
    return is_alone and (is_comment or (squeezed(first) in TOTALS and not is_song))


def _filled(row: list[str]) -> Iterator[str]:
    return (cell.strip() for cell in row if cell.strip())
