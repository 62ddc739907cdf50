"""Whose right or share differs between two revisions. It needs no database."""

import json
from collections import defaultdict
from collections.abc import Iterable
from fractions import Fraction

from ...repertoire.facts import RightFacts
from ...repertoire.shares import Place, Tenure, Timeline, by_contribution


def changed_holders(old: list[RightFacts], new: list[RightFacts]) -> list[str]:
    if old == new:
        return []
    before, after = _holdings(old), _holdings(new)
    return sorted(code for code in before.keys() | after.keys() if before[code] != after[code])


def losing_holders(
    old: list[RightFacts], new: list[RightFacts], places: Iterable[Place]
) -> set[str]:
    """Return those whose share falls, or goes to another society, on any day in any place."""
    before, after, losing = by_contribution(old), by_contribution(new), set()
    for place in places:
        for name in (name for name in before if before[name] != after[name]):
            was, now = Timeline(before[name], place), Timeline(after[name], place)
            for day in {*was.days, *now.days}:
                had, has = _summed(was.on(day)), _summed(now.on(day))
                losing |= {key[0] for key, share in had.items() if key[0] and has[key] < share}
    return losing


def _summed(held: list[tuple[Tenure, Fraction]]) -> dict[tuple[str | None, str | None], Fraction]:
    total: dict[tuple[str | None, str | None], Fraction] = defaultdict(Fraction)
    for tenure, share in held:
        total[tenure.holder, tenure.society] += share
    return total


def _holdings(rights: list[RightFacts]) -> dict[str, list[str]]:
    """Return for each holder all that their share depends on, without other holders' names."""
    lines = [_line(right) for right in rights]
    holdings: dict[str, list[str]] = defaultdict(list)
    for line in lines:
        for holder in {right["holder"] for right in line if right["holder"]}:
            # Without a stated share, one gets a part of what the others leave.
            contribution, is_stated = line[0]["contribution"], line[0]["share"] is not None
            rivals = [each for each in lines if each[0]["contribution"] == contribution]
            holdings[holder] += [
                _seen_by(holder, each) for each in ([line] if is_stated else rivals)
            ]
    return defaultdict(list, {holder: sorted(texts) for holder, texts in holdings.items()})


def _line(right: RightFacts) -> list[RightFacts]:
    return [right, *(_line(right["successor"]) if right["successor"] else ())]


def _seen_by(holder: str, line: list[RightFacts]) -> str:
    anonymous = [right | {"holder": right["holder"] == holder, "successor": None} for right in line]
    return json.dumps(anonymous, sort_keys=True)
