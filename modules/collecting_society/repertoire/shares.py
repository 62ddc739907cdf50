"""Who holds which share, where and when. Works on facts, so on revisions as on live records.

A place is the set of codes that cover it: a country's own and those of the regions above it.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction

from .facts import RightFacts

Place = frozenset[str]
WHOLE = Fraction(100)
DAY = timedelta(days=1)
PLACES = 6


@dataclass(frozen=True)
class Tenure:
    """One right in a line of successors, with what it inherits filled in."""

    holder: str | None  # None in the public domain.
    society: str | None
    share: Fraction | None
    start: date
    end: date
    territory: frozenset[str]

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
                Fraction(right["share"]) if right["share"] else share,
                date.fromisoformat(right["start_date"]) if right["start_date"] else start,
                date.fromisoformat(right["end_date"]) if right["end_date"] else date.max,
                frozenset(right["territory"] or (last.territory if last else ())),
            )
        )
        right = right["successor"]
    return line


def holder_codes(rights: Iterable[RightFacts]) -> set[str]:
    return {tenure.holder for right in rights for tenure in succession(right) if tenure.holder}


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
    rest = WHOLE - sum(tenure.share or 0 for tenure in tenures)
    if rest < 0:
        return [(tenure, (tenure.share or 0) * WHOLE / (WHOLE - rest)) for tenure in tenures]
    unstated = sum(tenure.share is None for tenure in tenures)
    return [(tenure, tenure.share or rest / unstated) for tenure in tenures]


def turning_days(lines: list[list[Tenure]]) -> set[date]:
    tenures = [tenure for line in lines for tenure in line]
    return {t.start for t in tenures} | {t.end + DAY for t in tenures if t.end < date.max}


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
    days = sorted({start} | {day for day in turning_days(lines) if start < day <= end})
    borders = [day.toordinal() for day in days] + [end.toordinal() + 1]
    shares: dict[tuple[str | None, str | None], Fraction] = defaultdict(Fraction)
    for index, day in enumerate(days):
        weight = Fraction(borders[index + 1] - borders[index], borders[-1] - borders[0])
        for tenure, share in split(in_force(lines, place, day)):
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
