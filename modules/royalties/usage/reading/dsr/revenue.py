"""Shares the revenue of each summary record among the uses that name it, to the last unit."""

from collections import Counter
from dataclasses import dataclass, field
from math import lcm

from trytond.modules.collecting_society.common.tables.problems import Place

from ..result import COUNT, CURRENCY, UNITS, UNKNOWN, Music, Reading
from ..spool import Rows

# A sale is a line with these further columns. A release's price is split among its tracks.
SUMMARY, PRICE, TRACKS = range(CURRENCY + 1, CURRENCY + 4)
WIDTH = TRACKS + 1
OWN_REVENUE = -1


@dataclass
class Summary:
    number: int
    place: Place
    family: str
    country: int
    currency: int
    offer: tuple[str, ...]
    """Its territory, service and kind of use."""
    parts: dict[tuple[str, ...], int] = field(default_factory=dict)
    """The revenue of each record with this id. Each part of a report may repeat them."""
    stated_by_lines: int | None = None

    @property
    def units(self) -> int | None:
        return sum(self.parts.values()) if self.parts else None


@dataclass
class _Pot:
    units: int | None
    count: int = 0
    prices: Counter[int] = field(default_factory=Counter)
    """By the number of tracks that share a price."""
    is_priced: bool = True
    scale: int = 1
    total: int = 0
    rest: int = 0

    def close(self) -> None:
        self.scale = lcm(*self.prices)
        priced = sum(value * (self.scale // tracks) for tracks, value in self.prices.items())
        self.is_priced &= priced != 0
        self.total = priced if self.is_priced else self.count
        self.rest = self.total // 2

    def share(self, count: int, price: int, tracks: int) -> int:
        if self.units is None:
            return UNKNOWN
        if not self.total:
            return 0
        weight = count * price * (self.scale // tracks) if self.is_priced else count
        units, self.rest = divmod(self.units * weight + self.rest, self.total)
        return units


def share_out(summaries: list[Summary], sales: Rows, reading: Reading) -> None:
    """By what was paid, where each use states a price, and else by the count."""
    pots = _pots(summaries, sales)
    for block in sales:
        for count, number, price, tracks in block[:, [COUNT, SUMMARY, PRICE, TRACKS]].tolist():
            if number != OWN_REVENUE:
                pot = pots[number]
                pot.count += count
                if price == UNKNOWN:
                    pot.is_priced = False
                else:
                    pot.prices[tracks] += count * price
    for pot in pots.values():
        pot.close()
    for block in sales:
        shared = block[:, SUMMARY] != OWN_REVENUE
        facts = block[shared][:, [SUMMARY, COUNT, PRICE, TRACKS]].tolist()
        block[shared, UNITS] = [pots[number].share(n, x, y) for number, n, x, y in facts]
        reading.lines.add_block(block[:, :SUMMARY].copy())
    _account_for_the_rest(summaries, pots, reading)


def _pots(summaries: list[Summary], sales: Rows) -> dict[int, _Pot]:
    """An allocation (SY05) without revenue has that of the subscriptions (SY04) behind it."""
    named = {number for block in sales for number in set(block[:, SUMMARY].tolist())}
    subscriptions: dict[tuple[str, ...], _Pot] = {}
    for each in summaries:
        if each.family == "SY04" and each.number not in named:
            pot = subscriptions.setdefault(each.offer, _Pot(0))
            pot.units = (pot.units or 0) + (each.units or 0)
    return {
        each.number: subscriptions[each.offer]
        if each.family == "SY05" and each.units is None and each.offer in subscriptions
        else _Pot(each.units)
        for each in summaries
        if each.number in named
    }


def _account_for_the_rest(summaries: list[Summary], pots: dict[int, _Pot], to: Reading) -> None:
    has_own = any(each.stated_by_lines is not None for each in summaries)
    has_allocations = any(each.family == "SY05" for each in summaries)
    for each in summaries:
        pot = pots.get(each.number)
        if each.stated_by_lines is not None:
            if each.units is not None and each.units != each.stated_by_lines:
                to.note("dsr_summary_differs", each.place)
        elif each.units and not (pot and pot.total):
            # These say the same revenue again, in another way.
            if not pot and (
                has_own or (has_allocations and each.family in ("SY04", "SY05", "SY09"))
            ):
                to.note("dsr_summary_unused", each.place)
                continue
            to.note("dsr_revenue_without_uses", each.place)
            line = each.place.row, UNKNOWN, each.country, 0, 0, each.units, each.currency
            to.lines.add((to.number(Music()), *line))
