"""Whose right or share differs between two revisions. It needs no database."""

import json
from collections import defaultdict

from ...repertoire.facts import RightFacts


def changed_holders(old: list[RightFacts], new: list[RightFacts]) -> list[str]:
    if old == new:
        return []
    before, after = _holdings(old), _holdings(new)
    return sorted(code for code in before.keys() | after.keys() if before[code] != after[code])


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
