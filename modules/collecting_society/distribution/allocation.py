"""Divides one creation into payable, held and unallocated shares. It needs no database."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Set
from dataclasses import dataclass, field, replace
from datetime import date
from fractions import Fraction
from typing import TypeAlias

from ..repertoire import shares
from ..repertoire.facts import Facts
from ..repertoire.shares import Place
from ..workflow.holders.titles import (
    COPYRIGHT,
    PUBLIC_DOMAIN,
    Hold,
    Published,
    Stake,
    Title,
    Tracer,
    reason_for,
)
from .declared import Declared, Recipient, Use

PAYABLE, HELD, UNALLOCATED, LEFT_OUT = "payable", "held", "unallocated", "left_out"
EXCEEDED = "shares_exceeded"
ELSEWHERE, UNREPRESENTED = "represented_elsewhere", "not_represented"
# Less than a unit of the last place is what rounding left over.
UNIT = Fraction(1, 10**shares.PLACES)
NOTHING = Fraction()


class LeftOut(Exception):
    """The creation has no place in this basis. The argument says why."""


@dataclass(frozen=True)
class Portion:
    holder: str | None
    status: str
    reason: str | None
    share: Fraction = field(hash=False)  # A fraction is slow to hash.
    society: str | None = None
    role: str | None = None
    work: str | None = None


# By contribution, portions that add up to 100; or else the reason why the creation is left out.
Outcome: TypeAlias = dict[str, list[Portion]] | str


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
        This is for facts alone, without originals and without what holders have declared.
        """
        published = Published(facts | {"originals": []}, (Hold(hold),) if hold else ())
        titles = Tracer(lambda code: Published({}), lambda *_: True).titles("", published)
        allocator = Allocator(self, Declared(), lambda code: facts, hold_reason)
        (_, outcome), *others = allocator.by_place("", titles.by_contribution)
        if others or isinstance(outcome, str):
            raise LeftOut("territory_differs" if others else outcome)
        return outcome


@dataclass
class Allocator:
    terms: Terms
    declared: Declared
    facts_of: Callable[[str], Facts]
    hold_reason: Callable[[str], str | None]
    # Holders who count as ours if nothing says who represents them.
    assumed_ours: Set[str | None] = field(default_factory=frozenset)

    def by_place(self, code: str, titles: dict[str, Title]) -> list[tuple[list[Place], Outcome]]:
        """Return the places of the terms, grouped by what comes out in them."""
        linked = {name: title.with_originals() for name, title in titles.items()}
        areas, days = self.turning_points(linked)
        pieces = shares.weighted_days(days, self.terms.start, self.terms.end)
        alike: dict[Place, list[Place]] = defaultdict(list)
        for place in self.terms.places:
            alike[place & areas].append(place)
        groups: list[tuple[list[Place], Outcome]] = []
        for place, places in alike.items():
            outcome = self._outcome(code, linked, place, pieces)
            if same := next((group for group, other in groups if other == outcome), None):
                same += places
            else:
                groups.append((places, outcome))
        return groups

    def turning_points(self, linked: dict[str, list[Title]]) -> tuple[set[str], set[date]]:
        """Return the areas and the days at whose borders the shares may change."""
        areas, days = set[str](), set[date]()
        for title in (each for found in linked.values() for each in found):
            tenures = [tenure for line in title.lines for tenure in line]
            areas.update(area for tenure in tenures for area in tenure.territory)
            days |= shares.turning_days(title.lines)
            for scope in self.declared.scopes(
                filter(None, (x.holder for x in tenures)), title.code
            ):
                areas |= scope.areas
                days |= scope.turning_days
        return areas, days

    def _outcome(
        self,
        code: str,
        linked: dict[str, list[Title]],
        place: Place,
        pieces: list[tuple[date, Fraction]],
    ) -> Outcome:
        period = self.terms.start, self.terms.end
        found = {
            name: self.portions(code, name, titles, place, pieces, period)
            for name, titles in linked.items()
        }
        societies = {portion.society for portions in found.values() for portion in portions}
        entries = {self._entry(title.code) for each in linked.values() for title in each}
        if self.terms.society in societies | entries:
            return found
        return ELSEWHERE if (societies | entries) - {None} else UNREPRESENTED

    def _entry(self, code: str) -> str | None:
        for each in self.facts_of(code).get("tariff_categories", ()):
            if each["category"] == self.terms.category:
                return each["society"]
        return None

    def portions(
        self,
        code: str,
        contribution: str,
        titles: list[Title],
        place: Place,
        pieces: list[tuple[date, Fraction]],
        period: tuple[date, date],
    ) -> list[Portion]:
        terms = self.terms
        is_exceeded = any(
            len(x.lines) > 1 and any(shares.excesses(x.lines, [place], *period)) for x in titles
        )
        right_type = "copyright" if contribution in COPYRIGHT else "ancillary"
        merged: dict[Portion, Fraction] = {}
        for day, weight in pieces:
            use = Use(terms.category, place, day, right_type)
            for stake, share in titles[0].stakes(place, day).items():
                if is_exceeded:
                    stake = stake._replace(holds=(*stake.holds, Hold(EXCEEDED)))
                for key, part in self._judged(code, stake, share, use):
                    part = part if len(pieces) == 1 else part * weight
                    merged[key] = merged[key] + part if key in merged else part
        portions = [
            Portion(x.holder, x.status, x.reason, share, x.society, x.role, x.work)
            for x, share in merged.items()
        ]
        return sorted(portions, key=lambda portion: portion.holder is None)

    def _judged(
        self, code: str, stake: Stake, share: Fraction, use: Use
    ) -> Iterator[tuple[Portion, Fraction]]:
        """Yield each portion with no share yet, so that equal ones add up, and the share."""
        work = None if stake.work == code else stake.work
        if not stake.holder:
            # While shares are held, so is the rest: a dispute may give it a holder.
            hold = None if stake.role else reason_for(stake.holds, None)
            reason: str | None = hold or (PUBLIC_DOMAIN if stake.role else "no_holder")
            yield Portion(None, HELD if hold else UNALLOCATED, reason, NOTHING, work=work), share
            return
        first = Recipient(stake.holder, stake.role)
        for to, part in self.declared.passed_on(first, share, stake.work, use):
            society = self.society_of(code, stake, to, use)
            chain = (to.holder, *to.through)
            hold = next(filter(None, (reason_for(stake.holds, each) for each in chain)), None)
            if "disputed" in map(self.hold_reason, to.through):
                hold = hold or "disputed"
            hold = hold or (EXCEEDED if to.is_exceeded else None)
            if society == self.terms.society:
                reason = hold or self.hold_reason(to.holder)
                status = HELD if reason else PAYABLE
            elif hold:
                status, reason = HELD, hold  # It may yet turn out to be a member's.
            else:
                status, reason = UNALLOCATED, ELSEWHERE if society else UNREPRESENTED
            yield Portion(to.holder, status, reason, NOTHING, society, to.role, work), part

    def society_of(self, code: str, stake: Stake, to: Recipient, use: Use) -> str | None:
        """A publisher or an heir without a mandate goes with whom the share comes from."""
        mandated = [self.declared.society_of(each, use) for each in (to.holder, *to.through)]
        # A right's own society is that of the holder whom it names.
        mandated.insert(len(to.through), stake.society)
        return (
            next(filter(None, mandated), None)
            or self._entry(stake.work)
            or self._entry(code)
            or (self.terms.society if to.holder in self.assumed_ours else None)
        )


def release(
    held: dict[str | None, Fraction],
    now: list[Portion],
    paid: dict[str, Fraction],
    hold: str | None = None,
) -> list[Portion]:
    """Divide what was held among those who are owed more today than they were paid.

    Each first gets what was held for them, so that nobody pays for another's later right.
    `paid` has all that earlier bases have settled for a holder, also with another society.
    """
    hold = hold or next((p.reason for p in now if p.reason == EXCEEDED), None)
    hold = hold or next((p.reason for p in now if not p.holder and p.status == HELD), None)
    claims: dict[str, list[Portion]] = defaultdict(list)
    for portion in now:
        if portion.holder:
            claims[portion.holder].append(portion)
    own, more = [], []
    for holder, portions in claims.items():
        owed = max(
            sum((each.share for each in portions), NOTHING) - paid.get(holder, 0), Fraction()
        )
        theirs = held.get(holder, Fraction())
        own.append(theirs if owed > theirs - UNIT else _above_rounding(owed))
        more.append(_above_rounding(owed - own[-1]))
    total = sum(held.values(), Fraction())
    rest, wanted = total - sum(own), sum(more)
    if wanted and rest - wanted < UNIT * len(now):
        more = [share * rest / wanted for share in more]
    given = zip(claims.values(), own, more, strict=True)
    return _filled([x for portions, a, b in given for x in _scaled(portions, a + b)], total, hold)


def _scaled(portions: list[Portion], total: Fraction) -> list[Portion]:
    """Share out what one holder gets. What is in conflict comes first, and so stays held."""
    held = [each for each in portions if each.status == HELD]
    clear = [each for each in portions if each.status != HELD]
    kept = min(total, sum(each.share for each in held)) if clear else total
    return [
        replace(each, share=each.share * amount / sum(x.share for x in group))
        for group, amount in ((held, kept), (clear, total - kept))
        for each in (group if amount else ())
    ]


def _above_rounding(share: Fraction) -> Fraction:
    return share if share >= UNIT else Fraction()


def _filled(portions: list[Portion], total: Fraction, hold: str | None) -> list[Portion]:
    """While the creation is held, so is the rest: the dispute may give it a holder."""
    rest = total - sum(portion.share for portion in portions)
    status, reason = (HELD, hold) if hold else (UNALLOCATED, "no_holder")
    return [*portions, Portion(None, status, reason, rest)] if rest else portions
