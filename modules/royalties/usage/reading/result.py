"""What was read of a report: its music, its lines, and what is wrong with it."""

import hashlib
from array import array
from collections import Counter
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray
from trytond.modules.collecting_society.common.tables.problems import (
    NOWHERE,
    Place,
    Problem,
    Unreadable,
)

from ...common.amounts import from_units
from .limits import LARGEST_SUM, MOST_PROBLEMS, Limits
from .spool import ROWS, Block, Rows, Spool

# The columns of a line. All are whole numbers: a day is its ordinal, and letters are `packed`.
MUSIC, ROW, DAY, COUNTRY, COUNT, MILLISECONDS, UNITS, CURRENCY = range(8)
UNKNOWN = -(2**63)
# Past this, music that comes again becomes a second item, so that memory stays bounded.
REMEMBERED = 1_000_000
NOTES_OF_A_KIND = 5


class Music(NamedTuple):
    """What a line names. The fields are those of an item."""

    title: str | None = None
    artist: str | None = None
    writers: str | None = None
    isrc: str | None = None
    iswc: str | None = None
    length: int | None = None
    is_release: bool = False
    ean: str | None = None


class Use(NamedTuple):
    music: Music
    row: int
    day: date | None
    country: str | None
    count: int  # type: ignore[assignment]
    seconds: Decimal | None
    """Of all its plays together."""
    amount: Decimal | None
    currency: str | None


class TooMuch(Unreadable):
    """Ends the reading of the whole report."""


def packed(letters: str | None) -> int:
    return int.from_bytes(letters.encode()) if letters else UNKNOWN


def unpacked(number: int) -> str | None:
    return None if number == UNKNOWN else number.to_bytes(8).lstrip(b"\0").decode()


class Reading:
    """An error refuses the report, and a note does not. Close it to free its temporary files."""

    def __init__(self, limits: Limits) -> None:
        self.limits = limits
        self.format: str | None = None
        self.errors: list[Problem] = []
        self.notes: list[Problem] = []
        self.origin: str | None = None
        """Equal for a report and its corrections, where the format tells."""
        self.period: tuple[date, date] | None = None
        """As the report itself states it."""
        self.lines = Rows(CURRENCY + 1)
        self._music: Spool[list[tuple[object, ...]]] = Spool()
        self._newest: list[tuple[object, ...]] = []
        self._numbers: dict[int, int] = {}
        self._marks = array("Q")
        self._noted: Counter[str] = Counter()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.lines.close()
        self._music.close()

    def error(self, code: str, place: Place = NOWHERE, column: str = "", /, **more: object) -> None:
        if len(self.errors) >= MOST_PROBLEMS and code != "too_many_errors":
            raise TooMuch("too_many_errors", limit=MOST_PROBLEMS)
        self.errors.append(Problem.of(code, place, column, **more))

    def refuse(self, cause: Unreadable, place: Place = NOWHERE, column: str = "") -> None:
        place = place._replace(row=cause.row or place.row)
        if isinstance(cause, TooMuch):
            self.errors.append(Problem.of(cause.code, place, **cause.values))
        else:
            self.error(cause.code, place, column, **cause.values)

    def note(self, code: str, place: Place = NOWHERE, column: str = "", /, **more: object) -> None:
        self._noted[code] += 1
        if self._noted[code] <= NOTES_OF_A_KIND:
            self.notes.append(Problem.of(code, place, column, **more))
        elif self._noted[code] == NOTES_OF_A_KIND + 1:
            self.notes.append(Problem.of("more_notes", place, column))

    def number(self, music: Music) -> int:
        """Return what stands for this music in a line."""
        mark = int.from_bytes(hashlib.blake2s(repr(music[:]).encode(), digest_size=14).digest())
        number = self._numbers.get(mark)
        if number is None:
            if len(self._numbers) >= REMEMBERED:
                self._numbers.clear()
            number = self._numbers[mark] = len(self._marks)
            if number >= self.limits.items:
                raise TooMuch("too_many_items", limit=self.limits.items)
            self._marks.append(mark >> 48)
            self._newest.append(music[:])
            if len(self._newest) >= ROWS:
                self._music.append(self._newest)
                self._newest = []
        return number

    def add_play(
        self,
        music: Music,
        row: int,
        day: date | None = None,
        milliseconds: int | None = None,
        count: int = 1,
    ) -> None:
        ordinal = day.toordinal() if day else UNKNOWN
        time = UNKNOWN if milliseconds is None else milliseconds
        self.lines.add((self.number(music), row, ordinal, UNKNOWN, count, time, UNKNOWN, UNKNOWN))

    def check_length(self) -> None:
        if len(self.lines) > self.limits.lines:
            raise TooMuch("too_many_lines", limit=self.limits.lines)

    def check_sums(self) -> None:
        sums = np.zeros(3)
        for block in self.lines:
            sums += np.abs(known(block[:, [COUNT, MILLISECONDS, UNITS]])).sum(0, dtype=float)
        if sums.max() > LARGEST_SUM:
            raise TooMuch("sum_too_large")

    @property
    def music_count(self) -> int:
        return len(self._marks)

    def all_music(self) -> Iterator[Music]:
        """In the order of their numbers."""
        for batch in self._music:
            yield from map(Music._make, batch)
        yield from map(Music._make, self._newest)

    def uses(self) -> Iterator[Use]:
        """This holds all of the music in memory, though not the lines."""
        music = list(self.all_music())
        for block in self.lines:
            for number, row, day, country, count, time, units, currency in block.tolist():
                yield Use(
                    music[number],
                    row,
                    None if day == UNKNOWN else date.fromordinal(day),
                    unpacked(country),
                    count,
                    None if time == UNKNOWN else Decimal(time).scaleb(-3),
                    None if units == UNKNOWN else from_units(units),
                    unpacked(currency),
                )

    def digest(self) -> str:
        """Equal for the same lines, in any order and from any format."""
        marks, total = np.frombuffer(self._marks, np.uint64), 0
        for block in self.lines:
            mixed = marks[block[:, MUSIC]]
            for column in (DAY, COUNTRY, COUNT, MILLISECONDS, UNITS, CURRENCY):
                mixed = _mixed(mixed ^ block[:, column].view(np.uint64))
            total += int(mixed.sum())
        return f"{len(self.lines)}:{total % 2**64:016x}"


def known(values: Block) -> Block:
    return np.where(values == UNKNOWN, 0, values)


def _mixed(bits: NDArray[np.uint64]) -> NDArray[np.uint64]:
    """SplitMix64's last step: each bit of the result depends on all that came in."""
    bits = (bits ^ (bits >> 30)) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> 27)) * np.uint64(0x94D049BB133111EB)
    return bits ^ (bits >> np.uint64(31))
