"""Turns a work's shares into rights and agreements.

CWR says what each party has of the whole work. Here a writer holds the right, with all that their
publishers take of it, and an agreement passes a part on.
"""

from collections import defaultdict
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from trytond.modules.collecting_society.ingest.deposits import whole_shares
from trytond.modules.collecting_society.ingest.deposits.whole_shares import BOTH, MUSIC, TEXT, Key

from ..log.remarks import FIELD, Remark
from .layouts import RIGHTS
from .territories import Countries, world
from .works import NONE, TOLERANCE, WHOLE, Party, Person, Work

CONTRIBUTIONS = dict.fromkeys(("C", "AR", "SR"), MUSIC) | dict.fromkeys(
    ("A", "AD", "SA", "TR"), TEXT
)
CONTRIBUTIONS["CA"] = BOTH
ROUNDS = 200
Amounts = dict[Party, int]


class Right(NamedTuple):
    person: Person
    contribution: str
    is_arranger: bool
    society: str | None
    where: Countries
    share: Decimal | None


class Deal(NamedTuple):
    giver: Person
    taker: Person
    part: Decimal
    rights: tuple[str, ...]
    where: Countries


class Terms:
    def __init__(self, work: Work, key: Key) -> None:
        self.work, self.key = work, key
        self.remarks: list[Remark] = []
        self._stated = [at for at in range(len(RIGHTS)) if work.total(at)]
        self._chains: dict[int, list[Party]] = defaultdict(list)
        for publisher in work.publishers:
            self._chains[publisher.chain].append(publisher)
        self._sources = self._sources_of_chains()
        amounts = {(x, at): self._amounts(x, at) for x in work.classes for at in self._stated}
        self.rights = self._rights(amounts)
        self.deals = self._deals(amounts)
        for party in work.parties:
            if any(party.owned) and not party.person.name:
                self._tell(party, "unknown_publisher" if party.chain else "unknown_writer", "name")

    def _tell(self, party: Party | None, code: str, name: str, **values: object) -> None:
        remark = (party or self.work).record.remark(FIELD, code, name, **values)
        self.remarks += [] if remark in self.remarks else [remark]

    def _owned(self, at: int) -> Amounts:
        return {party: party.owned[at] for party in self.work.parties}

    def _sources_of_chains(self) -> dict[int, dict[Party, Fraction]]:
        """Return for each chain the fractions of it that come from each writer.

        Where the links leave it open, writers are taken to have given the same part away.
        """
        writers, owned = self.work.writers, self._owned(self._stated[0])
        sharing = [x for x in writers if owned[x]] or writers
        unlinked = [x for x in sharing if not x.chains]
        others = [x for x in unlinked if not x.is_controlled] or unlinked or sharing
        weights: dict[int, dict[Party, Fraction]] = {}
        for chain in self._chains:
            linked = [x for x in writers if chain in x.chains] or others
            is_owned = any(owned[x] for x in linked)
            weights[chain] = {x: Fraction(owned[x] if is_owned else 1) for x in linked}
        totals = {chain: sum(owned[x] for x in members) for chain, members in self._chains.items()}
        links = [writer for each in weights.values() for writer in each]
        if len(links) > max(len(set(links)), len(weights)):
            weights = _fitted(weights, totals, owned)
        return {
            chain: {writer: x / total for writer, x in each.items()}
            for chain, each in weights.items()
            if (total := sum(each.values()))
        }

    def _amounts(self, where: Countries, at: int) -> Amounts:
        """Return what each party gets there. Senders often state only their own territories."""
        owned = self._owned(at)
        stated = {party: party.collects(where) for party in owned}
        found = {party: (stated[party] or NONE)[at] for party in owned}
        groups = [*self._chains.values(), *([writer] for writer in self.work.writers)]
        for group in groups:
            if not any(x.is_controlled or x.collected for x in group):
                found |= {party: owned[party] for party in group}
        total = sum(owned.values())
        if sum(found.values()) >= total - TOLERANCE:
            return found if sum(found.values()) <= WHOLE + TOLERANCE else owned
        has_ownership = self.work.record.version < "3"
        for group in groups:
            missing = sum(owned[x] - found[x] for x in group)
            if not any(stated[x] for x in group) and (has_ownership or not group[0].chain):
                found |= {party: owned[party] for party in group}
            elif has_ownership and group[0].chain and missing > 0:
                found[max(group, key=owned.__getitem__)] += missing
        return found if sum(found.values()) <= total + TOLERANCE else owned

    def _manuscript(self, amounts: Amounts) -> list[Fraction]:
        shares = {writer: Fraction(amounts[writer]) for writer in self.work.writers}
        for chain, sources in self._sources.items():
            total = sum(amounts[member] for member in self._chains[chain])
            for writer, fraction in sources.items():
                shares[writer] += total * fraction
        return list(shares.values())

    def _rights(self, amounts: dict[tuple[Countries, int], Amounts]) -> list[Right]:
        """They follow the first right that has shares, as ours are the same for each."""
        base, *others = self._stated
        usual = self._manuscript(self._owned(base))
        for at in others:
            if not _are_near(self._manuscript(self._owned(at)), usual):
                self._tell(None, "by_right", RIGHTS[at], right=RIGHTS[base].upper())
        groups: dict[tuple[Fraction, ...], Countries] = defaultdict(frozenset)
        for (where, at), found in amounts.items():
            if at == base:
                here = self._manuscript(found)
                is_own = abs(Fraction(sum(here)) - WHOLE) <= TOLERANCE and not _are_near(
                    here, usual
                )
                groups[tuple(here if is_own else usual)] |= where
        return [x for shares, where in groups.items() for x in self._divided(shares, where)]

    def _divided(self, shares: tuple[Fraction, ...], where: Countries) -> list[Right]:
        writers = self.work.writers
        has_text = any("lyrics" in CONTRIBUTIONS.get(x.role, ()) for x in writers)
        parts = [
            whole_shares.Part(
                CONTRIBUTIONS.get(writer.role, BOTH if has_text else MUSIC),
                share / 100,
                bool(writer.person.name),
            )
            for writer, share in zip(writers, shares, strict=True)
        ]
        divided, is_exact = whole_shares.divided(parts, self.key)
        if not is_exact:
            music, text = (f"{whole_shares.as_share(x).normalize():f}" for x in self.key)
            self._tell(None, "by_key", "pr", music=music, text=text)
        found: dict[Right, Decimal] = defaultdict(Decimal)
        for writer, by_contribution in zip(writers, divided, strict=True):
            if writer.person.name and not by_contribution and where == world():
                self._tell(writer, "no_share", "name")
            for name, share in by_contribution.items() if writer.person.name else ():
                right = Right(
                    writer.person, name, writer.role in ("AR", "SR"), writer.society, where, None
                )
                found[right] += share
        return [right._replace(share=share) for right, share in found.items()]

    def _deals(self, amounts: dict[tuple[Countries, int], Amounts]) -> list[Deal]:
        places: dict[tuple[Person, Person, Decimal], dict[str, Countries]] = defaultdict(dict)
        for (where, at), found in amounts.items() if self._chains else ():
            for terms in self._parts(found):
                places[terms][RIGHTS[at]] = places[terms].get(RIGHTS[at], frozenset()) | where
        return [
            Deal(*terms, tuple(x for x in RIGHTS if by_right.get(x) == where), where)
            for terms, by_right in places.items()
            for where in dict.fromkeys(by_right.values())
        ]

    def _parts(self, amounts: Amounts) -> list[tuple[Person, Person, Decimal]]:
        """An agreement takes its part of all that comes to the giver, through whichever chain."""
        gross: dict[Person, Fraction] = defaultdict(Fraction)
        passed: dict[tuple[Person, Person], Fraction] = defaultdict(Fraction)

        def pass_on(giver: Person, taker: Person, amount: Fraction) -> None:
            if amount and giver != taker:
                passed[giver, taker] += amount
                gross[taker] += amount

        for writer, share in zip(self.work.writers, self._manuscript(amounts), strict=True):
            gross[writer.person] += share
        for chain, sources in self._sources.items():
            members = [x for x in self._chains[chain] if x.person.name]
            for writer, fraction in sources.items():
                if writer.person.name and not writer.person.is_public_domain:
                    for member in members:
                        pass_on(writer.person, members[0].person, amounts[member] * fraction)
                        pass_on(members[0].person, member.person, amounts[member] * fraction)
        parts = (
            (*pair, whole_shares.as_share(100 * x / gross[pair[0]])) for pair, x in passed.items()
        )
        return [each for each in parts if each[2]]


def _are_near(some: list[Fraction], others: list[Fraction]) -> bool:
    return all(abs(a - b) <= TOLERANCE for a, b in zip(some, others, strict=True))


def _fitted(
    weights: dict[int, dict[Party, Fraction]], totals: dict[int, int], owned: Amounts
) -> dict[int, dict[Party, Fraction]]:
    """Scale the links in turn to the chains' shares and to the writers', until they settle."""
    links = {
        (c, w): Decimal(int(x)) for c, each in weights.items() for w, x in each.items() if totals[c]
    }
    for _ in range(min(ROUNDS, ROUNDS * 50 // (len(links) + 1) + 1)):
        for side, targets in ((0, totals), (1, owned)):
            sums: dict[object, Decimal] = defaultdict(Decimal)
            for link, amount in links.items():
                sums[link[side]] += amount
            for link, amount in links.items():
                links[link] = amount * (targets[link[side]] or 1) / (sums[link[side]] or 1)  # type: ignore[index]
    fitted = {
        chain: {x: Fraction(links.get((chain, x), 0)).limit_denominator(10**6) for x in each}
        for chain, each in weights.items()
    }
    return {chain: each if any(each.values()) else weights[chain] for chain, each in fitted.items()}
