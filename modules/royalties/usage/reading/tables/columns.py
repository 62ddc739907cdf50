"""Reads the cells of one column. Where a value could mean two things, the others decide."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import date, timedelta
from functools import cached_property
from itertools import islice
from typing import Generic, TypeVar

from trytond.modules.collecting_society.common.tables import dates
from trytond.modules.collecting_society.common.tables.cells import NOTHING
from trytond.modules.collecting_society.common.tables.problems import Unreadable

from .. import quantities
from ..limits import LONGEST_PLAY
from ..result import UNKNOWN, packed
from .grids import Grid
from .header import Header, unit_of

Value = TypeVar("Value")
REMEMBERED = 100_000
TIME_OF_DAY = re.compile(
    r"(?:(?<=\d)[Tt]|,? +|^)(\d\d?)(?::\d\d(?::\d\d)?|\.\d\d\.\d\d(?!\d))(?:[.,]\d+)?"
    r"\s?([AaPp][Mm])?\s?[A-Za-z]{0,5}\s?(?:[+-]\d\d?:?\d*)?$"
)
MONTH = re.compile(r"(\d{4})[-/.]?(\d\d)|(\d\d?)[-/.](\d{4})|([^\W\d]{3,})[-. ]+(\d{4})")
WHOLE_MINUTES = re.compile(r"(\d\d?):(\d\d):00")
BARE = re.compile(r"\d{1,15}([.,]\d{1,20})?")


class Memo(dict[str, Value], Generic[Value]):
    """Rows repeat most of their cells, so each text is read once."""

    def __init__(self, read: Callable[[str], Value], empty: Value) -> None:
        self._read, self._empty = read, empty
        self.blank: str | None = None
        """A word such as NaN, if one has stood for a value."""

    def __missing__(self, cell: str) -> Value:
        if len(self) >= REMEMBERED:
            self.clear()
        text = cell.strip()
        if text.startswith('="'):  # A way to keep leading zeros.
            text = text[2:].removesuffix('"')
        if text.lower() in NOTHING:
            self.blank, text = text, ""
        value = self[cell] = self._read(text) if text else self._empty
        return value


class Amounts(Memo[tuple[int, int]]):
    """Hardly two are equal, so the plain ones are not remembered."""

    def __missing__(self, cell: str) -> tuple[int, int]:
        units = quantities.plain_units(cell)
        return super().__missing__(cell) if units is None else (units, UNKNOWN)


def without_time(text: str) -> str:
    return TIME_OF_DAY.sub("", text[:80]).strip()


class Column:
    def __init__(self, grid: Grid, header: Header, meaning: str) -> None:
        self._grid, self._header, self._meaning = grid, header, meaning
        self._days: Memo[int] = Memo(self._day, UNKNOWN)
        self.has_shifted_times = False

    def _cells(self) -> Iterator[str]:
        at = self._header.columns[self._meaning]
        return (cells[at] for _, cells in self._grid.rows() if at < len(cells) and cells[at])

    @cached_property
    def _sample(self) -> list[str]:
        return [cell.strip() for cell in islice(self._cells(), 5000)]

    @cached_property
    def _mark(self) -> str | None:
        is_plain = self._grid.is_workbook or self._header.is_american
        return quantities.decimal_mark(self._cells()) or ("." if is_plain else None)

    def amount(self, text: str) -> tuple[int, int]:
        units, currency = quantities.amount(text, lambda: self._mark)
        return units, packed(currency)

    @cached_property
    def _mark_of_counts(self) -> str | None:
        return quantities.decimal_mark(self._sample)

    @cached_property
    def _has_three_zeros(self) -> bool:
        return all(re.search("[.,]000$", x) for x in self._sample if x[:1].isdigit())

    def count(self, text: str) -> int:
        def mark() -> str | None:
            if self._mark_of_counts or self._has_three_zeros:
                return self._mark_of_counts
            return "," if "." in text else "."  # Counts have no decimals.

        return quantities.count(text, mark)

    @cached_property
    def _unit(self) -> int | None:
        if unit := unit_of(self._header.name(self._meaning)):
            return unit
        bare = [float(x.replace(",", ".")) for x in self._sample if BARE.fullmatch(x)]
        return 1000 if max(bare, default=0) >= 30 else None

    @cached_property
    def _is_shifted(self) -> bool:
        """A spreadsheet makes 03:20:00 of a typed 3:20."""
        times = [WHOLE_MINUTES.fullmatch(x) for x in self._sample if ":" in x and x[0].isdigit()]
        long = [found for found in times if found and int(found[1])]
        return all(times) and 2 * len(long) > len(times) and any(x[2] != "00" for x in long)

    def duration(self, text: str) -> int:
        def unit() -> int:
            if not self._unit and text.strip("0.,"):
                raise Unreadable("duration_ambiguous", value=text)
            return self._unit or 1000

        if self._meaning == "total_time":
            return quantities.duration(text, unit, 10**6 * LONGEST_PLAY) or UNKNOWN
        if WHOLE_MINUTES.fullmatch(text) and self._is_shifted:
            self.has_shifted_times, text = True, text[:-3]
        time = quantities.duration(text, unit)
        return UNKNOWN if self._meaning == "length" and not time else time

    @cached_property
    def _dates(self) -> list[str]:
        found: set[str] = set()
        for cell in self._cells():
            found.add(cell if len(cell) <= 10 else without_time(cell))
            if len(found) > 5000:
                break
        return list(found)

    @cached_property
    def _day_first(self) -> bool | None:
        shown = dates.day_comes_first(self._dates)
        return False if shown is None and self._header.is_american else shown

    @cached_property
    def _swapped(self) -> set[str]:
        return dates.may_be_swapped(self._dates)

    def day(self, text: str) -> int:
        bare = without_time(text)
        # 02.03.26 is a day, and only for Serato a time.
        is_day = self._header.format != "serato" and ":" not in text and not re.search(r"\d", bare)
        return self._days[text if is_day else bare]

    def _day(self, text: str) -> int:
        if self._grid.is_workbook and text in self._swapped:
            raise Unreadable("date_swapped", value=text)
        if self._meaning == "moment" and text.isdigit() and len(text) < 8:
            return UNKNOWN
        if month := MONTH.fullmatch(text):
            year, number = month[1] or month[4] or month[6], month[2] or month[3] or month[5]
            with suppress(Unreadable):
                return dates.read_date(f"{year}-{number}-01").toordinal()
        elif re.fullmatch(r"[3-6]\d{4}([.,]\d+)?", text):  # As a spreadsheet counts days.
            return (date(1899, 12, 30) + timedelta(int(text[:5]))).toordinal()
        try:
            return dates.read_date(text).toordinal()
        except Unreadable as cause:
            if cause.code == "date_ambiguous" and self._day_first is not None:
                return dates.read_date(text, self._day_first).toordinal()
            # A column "Time" need not hold days, and a DJ's history is as good without them.
            is_optional = cause.code == "date" or self._header.format != "table"
            if self._meaning == "moment" and is_optional:
                return UNKNOWN
            raise
