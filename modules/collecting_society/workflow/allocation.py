"""Divides one creation into payable, held and unallocated shares. It needs no database."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date
from fractions import Fraction
from typing import Any

from ..repertoire import shares
from ..repertoire.shares import WHOLE, Place

PAYABLE, HELD, UNALLOCATED, LEFT_OUT = "payable", "held", "unallocated", "left_out"


class LeftOut(Exception):
    """The creation has no place in this basis. The argument says why."""


@dataclass(frozen=True)
class Portion:
    holder: str | None
    status: str
    reason: str | None
    share: Fraction


@dataclass(frozen=True)
class Terms:
    """What a basis is for."""

    start: date
    end: date
    category: str
    society: str
    places: tuple[Place, ...]

    def allocate(
        self, facts: dict[str, Any], hold_reason: Callable[[str], str | None]
    ) -> dict[str, list[Portion]]:
        """Return for each contribution portions that add up to 100. There is always composition."""
        societies = {each["category"]: each["society"] for each in facts["tariff_categories"]}
        if self.category not in societies:
            raise LeftOut("not_represented")
        if societies[self.category] != self.society:
            raise LeftOut("represented_elsewhere")
        lines = {"composition": [], **shares.by_contribution(facts["rights"])}
        return {name: self._portions(each, hold_reason) for name, each in lines.items()}

    def _portions(
        self, lines: list[list[shares.Tenure]], hold_reason: Callable[[str], str | None]
    ) -> list[Portion]:
        named = frozenset(code for line in lines for tenure in line for code in tenure.territory)
        first, *others = (
            shares.over_period(lines, place, self.start, self.end)
            for place in {place & named for place in self.places}
        )
        if any(other != first for other in others):
            # Any weighting of the countries would be a guess about money.
            raise LeftOut("territory_differs")
        merged: dict[tuple[str | None, str, str | None], Fraction] = defaultdict(Fraction)
        for (holder, society), share in first.items():
            if society not in (None, self.society):
                merged[holder, UNALLOCATED, "represented_elsewhere"] += share
            else:
                reason = hold_reason(holder)
                merged[holder, HELD if reason else PAYABLE, reason] += share
        return _filled([Portion(*key, share) for key, share in merged.items()], WHOLE)


def release(held: Fraction, now: list[Portion], paid: dict[str, Fraction]) -> list[Portion]:
    """Divide what was held among those who are owed more today than they were paid."""
    owed = [
        replace(portion, share=portion.share - paid.get(portion.holder, 0))
        for portion in now
        if portion.holder and portion.status != UNALLOCATED
    ]
    # Less than a unit of the last place is what rounding left over.
    owed = [portion for portion in owed if portion.share * 10**shares.PLACES >= 1]
    total = sum(portion.share for portion in owed)
    if total > held or (owed and (held - total) * 10**shares.PLACES < len(now)):
        owed = [replace(portion, share=portion.share * held / total) for portion in owed]
    return _filled(owed, held)


def _filled(portions: list[Portion], total: Fraction) -> list[Portion]:
    rest = total - sum(portion.share for portion in portions)
    return [*portions, Portion(None, UNALLOCATED, "no_holder", rest)] if rest else portions
