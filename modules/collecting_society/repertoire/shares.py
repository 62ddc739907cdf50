"""Who holds which share, where and when. Works on facts, so on revisions as on live records.

A place is the set of codes that cover it: a country's own and those of the regions above it.
"""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from .facts import RightFacts

Place = frozenset[str]
WHOLE = Fraction(100)
DAY = timedelta(days=1)
PLACES = 6
# A whole repertoire has few different shares.
_stated = lru_cache(4096)(Fraction)


@dataclass(frozen=True)
class Tenure:
    """One right in a line of successors, with what it inherits filled in."""

    holder: str | None  # None in the public domain.
    society: str | None
    share: Fraction | None
    start: date
    end: date
    territory: frozenset[str]
    role: str | None = None

    def has_begun(self, place: Place, day: date) -> bool:
        return self.start <= day and (not self.territory or bool(self.territory & place))


def succession(right: RightFacts | None) -> list[Tenure]:
    """A successor that states no share or territory inherits it, and starts after the end."""
    line: list[Tenure] = []
    while right:
        last = line[-1] if line else None
        start = last.end + DAY if last and last.end < date.max else date.min
        share = last.share if last else None
        line.append(
            Tenure(
                right["holder"],
                right["society"],
                _stated(right["share"]) if right["share"] else share,
                date.fromisoformat(right["start_date"]) if right["start_date"] else start,
                date.fromisoformat(right["end_date"]) if right["end_date"] else date.max,
                frozenset(right["territory"] or (last.territory if last else ())),
                right.get("role") or (last.role if last else None),
            )
        )
        right = right["successor"]
    return line


def holder_codes(rights: Iterable[RightFacts]) -> set[str]:
    codes = set()
    for first in rights:
        right: RightFacts | None = first
        while right:
            codes.add(right["holder"])
            right = right["successor"]
    return set(filter(None, codes))


def by_contribution(rights: Iterable[RightFacts]) -> dict[str, list[list[Tenure]]]:
    """On one object, the contribution also settles the type of right."""
    lines = defaultdict(list)
    for right in rights:
        lines[right["contribution"]].append(succession(right))
    return lines


def in_force(lines: list[list[Tenure]], place: Place, day: date) -> list[Tenure]:
    """Return from each line the last right that has begun here, unless it has ended."""
    latest = (next((t for t in reversed(line) if t.has_begun(place, day)), None) for line in lines)
    return [tenure for tenure in latest if tenure and day <= tenure.end]


def stated_total(tenures: list[Tenure]) -> Fraction:
    return Fraction(sum(tenure.share or 0 for tenure in tenures))


def split(tenures: list[Tenure]) -> list[tuple[Tenure, Fraction]]:
    """Holders without a stated share split the rest equally. Over 100%, all shrink alike."""
    rest = WHOLE
    for tenure in tenures:
        rest = rest - tenure.share if tenure.share else rest
    if rest < 0:
        return [(tenure, (tenure.share or 0) * WHOLE / (WHOLE - rest)) for tenure in tenures]
    unstated = sum(tenure.share is None for tenure in tenures)
    return [(tenure, tenure.share or rest / unstated) for tenure in tenures]


def turning_days(lines: list[list[Tenure]]) -> set[date]:
    tenures = [tenure for line in lines for tenure in line]
    return {t.start for t in tenures} | {t.end + DAY for t in tenures if t.end < date.max}


class Timeline:
    """The shares in one place, from day to day.

    A holder without a stated share keeps what they began with: what another's right leaves when
    it ends goes to those who begin then or later, or else to nobody.
    """

    def __init__(self, lines: list[list[Tenure]], place: Place) -> None:
        self.lines = [x for x in lines if any(tenure.has_begun(place, date.max) for tenure in x)]
        self.place = place
        self.days = sorted({date.min} | turning_days(self.lines))
        self._splits: list[list[tuple[Tenure, Fraction]]] = []
        self._unstated: dict[int, Fraction] = {}  # By line, on the last day worked out.

    def on(self, day: date) -> list[tuple[Tenure, Fraction]]:
        index = bisect_right(self.days, day) - 1
        while len(self._splits) <= index:
            self._splits.append(self._split(self.days[len(self._splits)]))
        return self._splits[index]

    def _split(self, day: date) -> list[tuple[Tenure, Fraction]]:
        now = {
            at: x for at, line in enumerate(self.lines) for x in in_force([line], self.place, day)
        }
        unstated = [at for at, tenure in now.items() if tenure.share is None]
        kept = {at: self._unstated[at] for at in unstated if at in self._unstated}
        if not kept or (rest := WHOLE - stated_total(list(now.values()))) < 0:
            shares = dict(zip(now, (x for _, x in split(list(now.values()))), strict=True))
            self._unstated = {at: shares[at] for at in unstated}
            return [(now[at], share) for at, share in shares.items()]
        new, total = [at for at in unstated if at not in kept], sum(kept.values())
        if new and total >= rest:
            kept = {at: min(share, rest / len(unstated)) for at, share in kept.items()}
        elif total > rest:
            kept = {at: share * rest / total for at, share in kept.items()}
        left = rest - sum(kept.values())
        self._unstated = kept | {at: left / len(new) for at in new}
        return [(tenure, tenure.share or self._unstated[at]) for at, tenure in now.items()]


def weighted_days(turning: Iterable[date], start: date, end: date) -> list[tuple[date, Fraction]]:
    """Cut a period at these days. Return the first day of each piece, and its part of the whole."""
    days = sorted({start} | {day for day in turning if start < day <= end})
    if len(days) == 1:
        return [(start, _stated(1))]
    borders = [day.toordinal() for day in days] + [end.toordinal() + 1]
    length = borders[-1] - borders[0]
    return [(day, Fraction(borders[at + 1] - borders[at], length)) for at, day in enumerate(days)]


def excesses(
    lines: list[list[Tenure]], places: Iterable[Place], start: date = date.min, end: date = date.max
) -> Iterator[Fraction]:
    """Yield each sum of stated shares that passes 100% on some day in one of the places."""
    if sum(max(tenure.share or 0 for tenure in line) for line in lines) <= WHOLE:
        return
    # The lines that name a code and, under None, those that hold everywhere.
    numbers: dict[str | None, set[int]] = defaultdict(set)
    for number, line in enumerate(lines):
        for tenure in line:
            for code in tenure.territory or [None]:
                numbers[code].add(number)
    for place in places:
        here = numbers[None].union(*(numbers[code] for code in place))
        total, steps = Fraction(), _steps([lines[number] for number in here], place, start, end)
        for day in sorted(steps):
            total += steps[day]
            if total > WHOLE:
                yield total


def _steps(lines: list[list[Tenure]], place: Place, start: date, end: date) -> dict[date, Fraction]:
    """Return by day how much the sum of the stated shares changes, from nothing before `start`."""
    steps: dict[date, Fraction] = defaultdict(Fraction)
    for line in lines:
        last = Fraction()
        for day in sorted({start} | {day for day in turning_days([line]) if start < day <= end}):
            share = stated_total(in_force([line], place, day))
            steps[day] += share - last
            last = share
    return steps


def over_period(
    lines: list[list[Tenure]], place: Place, start: date, end: date
) -> dict[tuple[str | None, str | None], Fraction]:
    """Return the share of each holder and society, weighted by the days that they held it."""
    timeline = Timeline(lines, place)
    shares: dict[tuple[str | None, str | None], Fraction] = defaultdict(Fraction)
    for day, weight in weighted_days(timeline.days, start, end):
        for tenure, share in timeline.on(day):
            if share:
                shares[tenure.holder, tenure.society] += share * weight
    return dict(shares)


def rounded(shares: list[Fraction]) -> list[Decimal]:
    """Round to six places so that the sum stays: the largest remainders get the odd units."""
    exact = [share * 10**PLACES for share in shares]
    units = [int(each) for each in exact]
    by_remainder = sorted(range(len(units)), key=lambda index: units[index] - exact[index])
    for index in by_remainder[: round(sum(exact)) - sum(units)]:
        units[index] += 1
    return [Decimal(each).scaleb(-PLACES) for each in units]
