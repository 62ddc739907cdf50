"""Divides one creation into payable, held and unallocated shares. It needs no database."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date
from fractions import Fraction

from ..repertoire import shares
from ..repertoire.facts import Facts
from ..repertoire.shares import WHOLE, Place

PAYABLE, HELD, UNALLOCATED, LEFT_OUT = "payable", "held", "unallocated", "left_out"
EXCEEDED = "shares_exceeded"
# Less than a unit of the last place is what rounding left over.
UNIT = Fraction(1, 10**shares.PLACES)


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
        self, facts: Facts, hold: str | None, hold_reason: Callable[[str], str | None]
    ) -> dict[str, list[Portion]]:
        """Return for each contribution portions that add up to 100. There is always composition.

        `hold` says why the whole creation is held, and `hold_reason` why a holder's shares are.
        """
        societies = {each["category"]: each["society"] for each in facts["tariff_categories"]}
        if self.category not in societies:
            raise LeftOut("not_represented")
        if societies[self.category] != self.society:
            raise LeftOut("represented_elsewhere")
        lines = {"composition": [], **shares.by_contribution(facts["rights"])}
        return {name: self._portions(each, hold, hold_reason) for name, each in lines.items()}

    def _portions(
        self,
        lines: list[list[shares.Tenure]],
        hold: str | None,
        hold_reason: Callable[[str], str | None],
    ) -> list[Portion]:
        named = frozenset(code for line in lines for tenure in line for code in tenure.territory)
        places = {place & named for place in self.places}
        first, *others = (shares.over_period(lines, x, self.start, self.end) for x in places)
        if any(other != first for other in others):
            # Any weighting of the countries would be a guess about money.
            raise LeftOut("territory_differs")
        if len(lines) > 1 and any(shares.excesses(lines, places, self.start, self.end)):
            hold = hold or EXCEEDED
        merged: dict[tuple[str | None, str, str | None], Fraction] = defaultdict(Fraction)
        for (holder, society), share in first.items():
            if society not in (None, self.society) and hold != EXCEEDED:
                merged[holder, UNALLOCATED, "represented_elsewhere"] += share
            else:
                reason = hold or hold_reason(holder)
                merged[holder, HELD if reason else PAYABLE, reason] += share
        return _filled([Portion(*key, share) for key, share in merged.items()], WHOLE, hold)


def release(
    held: dict[str | None, Fraction],
    now: list[Portion],
    paid: dict[str, Fraction],
    hold: str | None = None,
) -> list[Portion]:
    """Divide what was held among those who are owed more today than they were paid.

    Each first gets what was held for them, so that nobody pays for another's later right.
    """
    hold = hold or next((p.reason for p in now if p.reason == EXCEEDED), None)
    claims = [portion for portion in now if portion.holder and portion.status != UNALLOCATED]
    own, more = [], []
    for portion in claims:
        owed = max(portion.share - paid.get(portion.holder or "", 0), Fraction())
        theirs = held.get(portion.holder, Fraction())
        own.append(theirs if owed > theirs - UNIT else _above_rounding(owed))
        more.append(_above_rounding(owed - own[-1]))
    total = sum(held.values(), Fraction())
    rest, wanted = total - sum(own), sum(more)
    if wanted and rest - wanted < UNIT * len(now):
        more = [share * rest / wanted for share in more]
    portions = (replace(p, share=a + b) for p, a, b in zip(claims, own, more, strict=True))
    return _filled([portion for portion in portions if portion.share], total, hold)


def _above_rounding(share: Fraction) -> Fraction:
    return share if share >= UNIT else Fraction()


def _filled(portions: list[Portion], total: Fraction, hold: str | None) -> list[Portion]:
    """While the creation is held, so is the rest: the dispute may give it a holder."""
    rest = total - sum(portion.share for portion in portions)
    status, reason = (HELD, hold) if hold else (UNALLOCATED, "no_holder")
    return [*portions, Portion(None, status, reason, rest)] if rest else portions
