"""Goes through a table from header to header."""

from collections.abc import Iterator, Mapping
from itertools import chain, islice

from trytond.modules.collecting_society.common.tables.problems import Place, Unreadable
from trytond.modules.collecting_society.common.tables.sheets import HEADER_WITHIN
from trytond.modules.collecting_society.common.tables.workbooks import Row

from ..result import UNKNOWN, Reading
from .columns import Column, without_time
from .grids import Grid, find_header
from .header import Header, key_of
from .section import Section

MOST_SECTIONS = 20


def read_table(grid: Grid, kept: Mapping[str, str], reading: Reading) -> str | None:
    """Return its format, or None if it has no header that is known."""
    rows = grid.rows()
    top = list(islice(rows, HEADER_WITHIN))
    if not (found := find_header(top, kept)):
        return None
    at, first = found
    shows = [each for each in range(at) if Header.of(top[each][1], kept).is_of_show]
    at = shows[0] if shows else at
    rows = chain(top[at + 1 :], rows)
    following: tuple[int, Header] | None = top[at][0], Header.of(top[at][1], kept)
    sections: dict[tuple[str, ...], Section] = {}
    days = ShowDays(grid, reading)
    day = UNKNOWN
    while following:
        row, header = following
        if header.is_of_show:
            day, following = days.read(header, rows, kept)
            continue
        key = tuple(map(key_of, header.cells))
        if key not in sections:
            if len(sections) >= MOST_SECTIONS:
                raise Unreadable("too_many_headers", row, limit=MOST_SECTIONS)
            _tell_of_columns(header, grid.place._replace(row=row), reading)
            sections[key] = Section(grid, header, kept, reading)
        sections[key].day = day
        following = sections[key].read(rows)
    for section in sections.values():
        section.finish()
    return first.format


class ShowDays:
    """Reads the row that says on which day the spins below it were broadcast."""

    def __init__(self, grid: Grid, reading: Reading) -> None:
        self._grid, self._reading = grid, reading
        self._column: Column | None = None

    def read(
        self, header: Header, rows: Iterator[Row], kept: Mapping[str, str]
    ) -> tuple[int, tuple[int, Header] | None]:
        day, at = UNKNOWN, header.columns.get("day")
        header.is_american = True
        self._column = self._column or Column(self._grid, header, "day")
        for below, (row, cells) in enumerate(each for each in rows if "".join(each[1]).strip()):
            following, place = Header.of(cells, kept), self._grid.place._replace(row=row)
            if following.is_of_show or (following.names_music and len(following.columns) > 1):
                return day, (row, following)
            if below:
                self._reading.error("header_missing", place)
            elif at is not None and at < len(cells) and without_time(cells[at]):
                try:
                    day = self._column.day(cells[at])
                except Unreadable as cause:
                    self._reading.refuse(cause, place, header.name("day"))
        return day, None


def _tell_of_columns(header: Header, place: Place, reading: Reading) -> None:
    meanings = {at: meaning for meaning, at in header.columns.items()}
    for at, read in header.rivals:
        name, other = header.cells[at].strip()[:80], header.cells[read].strip()[:80]
        if meanings[read] in ("title", "count", "amount"):
            tell = reading.error if key_of(name) == key_of(other) else reading.note
            tell("column_twice", place, name, other=other)
    if header.format == "table" and (unread := header.unread()):
        reading.note("columns_unread", place, names=", ".join(unread))
    is_timed = header.columns.keys() & {"length", "time", "total_time"}
    if not is_timed and "moment" in header.columns and key_of(header.name("moment")) == "time":
        reading.note("time_of_day", place, header.name("moment"))
    if {"count", "time"} <= header.columns.keys() and "total_time" not in header.columns:
        reading.note("time_of_one_play", place, header.name("time"))
