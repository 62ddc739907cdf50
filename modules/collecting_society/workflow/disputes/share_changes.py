"""How each holder's share differs between two lists of rights.

A holder without a stated share could not tell that from their own right, which stays the same.
"""

from collections.abc import Iterator
from datetime import date
from fractions import Fraction

from ...common.values import Values
from ...repertoire import shares
from ...repertoire.facts import RightFacts
from ...repertoire.territory import find_area, places_to_check

Lines = list[list[shares.Tenure]]


def share_changes(before: list[RightFacts], after: list[RightFacts]) -> list[Values]:
    """Return a row for each holder, contribution, territory and period in which it differs."""
    old, new = shares.by_contribution(before), shares.by_contribution(after)
    rows = []
    for contribution in sorted(old.keys() | new.keys()):
        sides = old.get(contribution, []), new.get(contribution, [])
        if sides[0] == sides[1]:
            continue
        named = {code for lines in sides for line in lines for x in line for code in x.territory}
        areas = set(filter(None, map(find_area, named)))
        for codes in sorted({tuple(sorted(place & named)) for place in places_to_check(areas)}):
            where = {"contribution": contribution, "territory": list(codes)}
            rows += [where | row for row in _stretches(*sides, frozenset(codes))]
    return rows


def _stretches(old: Lines, new: Lines, place: shares.Place) -> Iterator[Values]:
    running: dict[str, tuple[date, Fraction, Fraction]] = {}
    for day in sorted({date.min} | shares.turning_days(old + new)):
        before, after = _on(old, place, day), _on(new, place, day)
        for holder in sorted(before.keys() | after.keys() | running.keys()):
            pair = before.get(holder, Fraction()), after.get(holder, Fraction())
            if holder in running and running[holder][1:] != pair:
                yield _row(holder, *running.pop(holder), day - shares.DAY)
            if holder not in running and pair[0] != pair[1]:
                running[holder] = (day, *pair)
    for holder, stretch in running.items():
        yield _row(holder, *stretch, None)


def _on(lines: Lines, place: shares.Place, day: date) -> dict[str, Fraction]:
    held: dict[str, Fraction] = {}
    for (holder, _), share in shares.over_period(lines, place, day, day).items():
        if holder:
            held[holder] = held.get(holder, Fraction()) + share
    return held


def _row(holder: str, start: date, before: Fraction, after: Fraction, end: date | None) -> Values:
    old, new = (f"{shares.rounded([share])[0].normalize():f}" for share in (before, after))
    return {
        "holder": holder,
        "start_date": None if start == date.min else start.isoformat(),
        "end_date": end and end.isoformat(),
        "before": old,
        "after": new,
    }
