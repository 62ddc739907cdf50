"""Works out a work's shares as CWR states them: of the whole work, by right and by territory.

They are rounded from the top down, to hundredths of a percent, so that every level adds up.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple, TypeVar

from trytond.modules.collecting_society.distribution.allocation import Allocator, Terms
from trytond.modules.collecting_society.distribution.declared import Declared, Recipient, Use
from trytond.modules.collecting_society.ingest.deposits.whole_shares import Key, apportioned
from trytond.modules.collecting_society.repertoire.facts import Facts
from trytond.modules.collecting_society.repertoire.shares import Place
from trytond.modules.collecting_society.workflow.holders.titles import (
    COPYRIGHT,
    PUBLIC_DOMAIN,
    Stake,
    Title,
)
from trytond.pool import Pool

from ...log.remarks import NOTE, WORK, Remark
from ..layouts import RIGHTS
from ..surroundings import Surroundings
from ..territories import Countries, largest_first, world
from ..works import WHOLE, Shares

Name = TypeVar("Name", bound=Hashable)
Other = TypeVar("Other", bound=Hashable)
UNKNOWN, FREE = "", PUBLIC_DOMAIN
# Which side of the key a role is on. Any other has a part in both.
SIDES = {"C": "music", "AR": "music", "A": "text", "AD": "text"}


class Withheld(Exception):
    """The work is not sent."""

    def __init__(self, code: str, /, **values: object) -> None:
        super().__init__(code)
        self.remark = Remark.of(WORK, f"out_{code}", **values)


class Writer(NamedTuple):
    holder: str
    role: str


class Slot(NamedTuple):
    """A writer's own share, or that of a collector in the chain of one of its publishers."""

    writer: Writer
    head: str | None = None
    collector: str | None = None

    @property
    def holder(self) -> str:
        return self.collector or self.writer.holder


class Flows(NamedTuple):
    """Exact percentages of each contribution, by its writer, head and collector."""

    shares: dict[tuple[str, Slot], Fraction]
    societies: dict[str, str | None]


@dataclass
class Statement:
    owned: dict[Slot, Shares]
    collected: dict[Slot, dict[Shares, Countries]]
    societies: dict[str, tuple[str | None, ...]]
    """By holder, the code of the society for each right."""
    remarks: list[Remark] = field(default_factory=list)


class Calculator:
    def __init__(
        self,
        around: Surroundings,
        declared: Declared,
        facts_of: Callable[[str], Facts],
        order: Callable[[str], tuple[str, ...]],
    ) -> None:
        """`order` sorts holders by what other societies know of them too."""
        self.around, self.declared, self.facts_of, self.order = around, declared, facts_of, order
        self.own, day = around.own.code, around.today
        self._allocators = {
            category: Allocator(
                Terms(day, day, category, self.own, ()), declared, facts_of, lambda _: None
            )
            for category in ("", *(x for codes in around.categories.values() for x in codes))
        }
        self._classes: dict[frozenset[str], dict[Place, Countries]] = {}

    def classes(self, areas: frozenset[str]) -> dict[Place, Countries]:
        if areas not in self._classes:
            found: dict[Place, Countries] = defaultdict(frozenset)
            for country, place in self.around.places.items():
                found[place & areas] |= {country}
            self._classes[areas] = dict(sorted(found.items(), key=lambda x: largest_first(x[1])))
        return self._classes[areas]

    def statement(self, code: str, titles: dict[str, Title]) -> Statement | None:
        """None is for a recording that has all of its copyright from its work."""
        titles = {name: titles[name] for name in COPYRIGHT if name in titles}
        linked = {name: title.with_originals() for name, title in titles.items()}
        every = [title for each in linked.values() for title in each]
        if titles["composition"].works and not any(x.lines for x in titles.values()):
            return None
        areas, _ = self._allocators[""].turning_points(linked)
        named = {
            x["category"]
            for title in every
            for x in self.facts_of(title.code).get("tariff_categories", ())
        }
        for title in every:
            holders = (x.holder for line in title.lines for x in line if x.holder)
            named.update(*(scope.categories for scope in self.declared.scopes(holders, title.code)))
        remarks: list[Remark] = []
        flows = {
            where: self._by_right(code, titles, place, named, remarks)
            for place, where in self.classes(frozenset(areas)).items()
        }
        roles = _roles(slot.writer for each in flows.values() for x in each for _, slot in x.shares)
        if not {writer.holder for writer in roles} - {UNKNOWN, FREE}:
            raise Withheld("no_writers")
        has_text = "lyrics" in titles or bool(self.facts_of(code).get("lyrics"))
        keys = [self.around.keys[x] if has_text else Key(Fraction(100), Fraction()) for x in RIGHTS]
        rounded = {
            where: [self._rounded(x, key, roles) for x, key in zip(each, keys, strict=True)]
            for where, each in flows.items()
        }
        return self._stated(rounded, flows, remarks)

    def _by_right(
        self,
        code: str,
        titles: dict[str, Title],
        place: Place,
        named: set[str],
        remarks: list[Remark],
    ) -> list[Flows]:
        """Categories that nothing names all come out alike."""
        known: dict[str, Flows] = {}
        found = []
        for right, categories in self.around.categories.items():
            probes = list(dict.fromkeys(x if x in named else "" for x in categories)) or [""]
            known |= {x: self._flows(code, titles, place, x) for x in probes if x not in known}
            first, *others = (known[x] for x in probes)
            if any(other.shares != first.shares for other in others):
                raise Withheld("by_category", right=right.upper(), categories=", ".join(categories))
            societies = dict(first.societies)
            for other in others:
                for holder, society in other.societies.items():
                    if society != societies[holder]:
                        remarks += [Remark.of(NOTE, "out_society_by_category", holder=holder)]
                        societies[holder] = self._first(societies[holder], society)
            found.append(Flows(first.shares, societies))
        return found

    def _first(self, *societies: str | None) -> str | None:
        return self.own if self.own in societies else next(filter(None, societies), None)

    def _flows(self, code: str, titles: dict[str, Title], place: Place, category: str) -> Flows:
        use = Use(category, place, self.around.today, "copyright")
        flows = Flows(defaultdict(Fraction), {})
        for name, title in titles.items():
            stakes = title.stakes(place, use.day)
            is_derived = any(stake.work != code for stake in stakes)
            for stake, share in stakes.items():
                _check_holds(stake)
                is_change = stake.role == "arranger" or (
                    is_derived and stake.work == code and stake.holder
                )
                role = ("AR", "AD")[name == "lyrics"] if is_change else ("C", "A")[name == "lyrics"]
                writer = Writer(stake.holder or (FREE if stake.role else UNKNOWN), role)
                if not stake.holder:
                    flows.shares[name, Slot(writer)] += share
                    continue
                for to, part in self.declared.passed_on(
                    Recipient(stake.holder, stake.role), share, stake.work, use
                ):
                    if to.is_exceeded:
                        raise Withheld("exceeded", holder=stake.holder)
                    _, *chain = self._without_heirs(to, stake.work)
                    slot = Slot(writer, *chain[:1], *chain[-1:])
                    flows.shares[name, slot] += part
                    society = self._allocators[category].society_of(code, stake, to, use)
                    flows.societies[slot.holder] = self._first(
                        flows.societies.get(slot.holder), society
                    )
                if stake.holder not in flows.societies:
                    own = self._allocators[category].society_of(
                        code, stake, Recipient(stake.holder, None), use
                    )
                    flows.societies[stake.holder] = own
        return flows

    def _without_heirs(self, to: Recipient, work: str) -> list[str]:
        """Other societies know a share by whom it came from. Finding the heirs is our task."""
        path = [*reversed(to.through), to.holder]

        def is_heir(giver: str, taker: str) -> bool:
            agreed = (
                x for at in (None, work) for x in self.declared.agreements.get((giver, at), ())
            )
            return giver in self.declared.heirs and all(x.publisher != taker for x in agreed)

        return [path[0], *(taker for giver, taker in pairwise(path) if not is_heir(giver, taker))]

    def _rounded(self, flows: Flows, key: Key, roles: dict[Writer, Writer]) -> dict[Slot, int]:
        exact: dict[Slot, Fraction] = defaultdict(Fraction)
        for (name, slot), share in flows.shares.items():
            exact[slot._replace(writer=roles[slot.writer])] += share * key[name == "lyrics"]
        if rest := WHOLE - sum(exact.values()):
            exact[Slot(roles[Writer(UNKNOWN, "A")])] += rest  # Lyrics that nobody holds.
        slots = sorted(exact, key=self.slot_order)
        writers = _rounded_writers(_sums(exact, slots, lambda x: x.writer))
        found, chains = dict[Slot, int](), dict[Slot, int]()
        for holder in dict.fromkeys(x.holder for x in writers):
            heads = _sums(exact, (x for x in slots if x.writer.holder == holder), lambda x: x.head)
            own = {writer: units for writer, units in writers.items() if writer.holder == holder}
            for (writer, head), units in _spread(own, heads).items():
                (chains if head else found)[Slot(writer, head)] = units
        for head in dict.fromkeys(x.head for x in chains):
            below = sorted((x for x in slots if x.head == head), key=lambda x: self.order(x.holder))
            headed = {chain: units for chain, units in chains.items() if chain.head == head}
            collectors = _sums(exact, below, lambda x: x.collector)
            for (chain, collector), units in _spread(headed, collectors).items():
                found[chain._replace(collector=collector)] = units
        return {slot: units for slot, units in found.items() if units}

    def slot_order(self, slot: Slot) -> tuple[object, ...]:
        head = self.order(slot.head) if slot.head else ()
        collector = self.order(slot.holder) if slot.collector != slot.head else ()
        return self.order(slot.writer.holder), slot.writer.role, head, collector

    def _stated(
        self,
        rounded: dict[Countries, list[dict[Slot, int]]],
        flows: dict[Countries, list[Flows]],
        remarks: list[Remark],
    ) -> Statement:
        """Ownership is as where most publishers have a part, with each chain's at its head."""

        def owned_in(where: Countries) -> dict[Slot, Shares]:
            sums = [
                _sums(x, x, lambda slot: slot._replace(collector=slot.head)) for x in rounded[where]
            ]
            return {
                slot: tuple(int(x.get(slot, 0)) for x in sums) for each in sums for slot in each
            }

        everywhere = {where: owned_in(where) for where in rounded}
        owned = max(
            everywhere.values(),
            key=lambda x: sum(bool(slot.holder) + 9 * bool(slot.head) for slot in x),
        )
        for there in everywhere.values():
            if lacking := [slot for slot in there if slot.head and slot not in owned]:
                raise Withheld("publishers_apart", holder=lacking[0].holder)
            if 2 * sum(shares[0] for slot, shares in there.items() if slot.head) > WHOLE + 12:
                raise Withheld("publishers_half")
        slots = {x for each in rounded.values() for by_slot in each for x in by_slot} | owned.keys()
        slots |= {Slot(slot.writer) for slot in slots}
        societies = {}
        for holder in {slot.holder for slot in slots}:
            stated = [
                [x[at].societies[holder] for x in flows.values() if holder in x[at].societies]
                for at in range(len(RIGHTS))
            ]
            anywhere = self._first(*(x for each in stated for x in each))
            societies[holder] = tuple(self._first(*each) if each else anywhere for each in stated)
        collected: dict[Slot, dict[Shares, Countries]] = {}
        for slot in sorted(slots, key=self.slot_order):
            collected[slot] = defaultdict(frozenset)
            for where, each in rounded.items():
                # Where a mandate does not reach, we claim nothing under it.
                named = zip(each, flows[where], societies[slot.holder], strict=True)
                shares = tuple(
                    x.get(slot, 0) * (y.societies.get(slot.holder) == z) for x, y, z in named
                )
                if shares != tuple(x.get(slot, 0) for x in each):
                    remarks.append(Remark.of(NOTE, "out_society_by_territory", holder=slot.holder))
                if any(shares):
                    collected[slot][shares] |= where
        distinct = [x for at, x in enumerate(remarks) if x not in remarks[:at]]
        return Statement(owned, collected, societies, distinct)


def is_uniform(statement: Statement, slot: Slot) -> bool:
    """Whether its ownership says all."""
    owned = statement.owned.get(slot)
    return statement.collected[slot] == ({owned: world()} if owned else {})


def _check_holds(stake: Stake) -> None:
    for hold in stake.holds:
        if hold.reason != "unclaimed":
            field = Pool().get("repertoire.distribution.line").fields_get(["reason"])["reason"]
            raise Withheld("held", reason=dict(field["selection"]).get(hold.reason, hold.reason))


def _roles(writers: Iterable[Writer]) -> dict[Writer, Writer]:
    """Whoever has written music and text has one line. So has all that is unknown."""
    every = set(writers)
    has_text = any(x.holder and SIDES[x.role] == "text" for x in every)
    found = {Writer(UNKNOWN, x): Writer(UNKNOWN, "CA" if has_text else "C") for x in "CA"}
    for writer in every - found.keys():
        is_both = writer.role in "CA" and {Writer(writer.holder, x) for x in "CA"} <= every
        found[writer] = Writer(writer.holder, "CA") if is_both else writer
    return found


def _rounded_writers(exact: dict[Writer, Fraction]) -> dict[Writer, int]:
    """Music and text are rounded first, so that each keeps what the key gives it."""
    sides = {writer: SIDES.get(writer.role) if writer.holder else None for writer in exact}
    found: dict[Writer, int] = {}
    for side, total in apportioned(WHOLE, _sums(exact, exact, sides.get)).items():
        found |= apportioned(total, {x: share for x, share in exact.items() if sides[x] == side})
    return {writer: found[writer] for writer in exact}


def _sums(
    shares: Mapping[Name, Fraction | int], names: Iterable[Name], by: Callable[[Name], Other]
) -> dict[Other, Fraction]:
    found: dict[Other, Fraction] = defaultdict(Fraction)
    for name in names:
        found[by(name)] += shares[name]
    return found


def _spread(
    totals: dict[Name, int], weights: dict[Other, Fraction]
) -> dict[tuple[Name, Other], int]:
    """Split each total by the weights. The sum for each of those is rounded only once."""
    left, found = apportioned(sum(totals.values()), weights), {}
    for name, total in totals.items():
        for other, share in apportioned(total, left).items():
            found[name, other] = share
            left[other] -= share
    return found
