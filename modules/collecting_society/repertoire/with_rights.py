"""What creations and releases do with their rights."""

import json
from collections import Counter
from collections.abc import Iterator
from datetime import date
from fractions import Fraction
from itertools import chain
from typing import Any, Self

from sql import Cast, Null
from sql.aggregate import Max, Sum
from sql.conditionals import Case
from sql.operators import Exists
from trytond.model import fields
from trytond.modules.archiving.searchers import true_for
from trytond.modules.country.country import Country
from trytond.pool import Pool
from trytond.transaction import Transaction, without_check_access

from ..common.values import Clause, Domain
from . import shares
from .facts import RightFacts
from .registered import Registered
from .right import Right, contribution_name
from .territory import place_of, places_to_check

MAX_SUCCESSORS = 20


class WithRights(Registered):
    __slots__ = ("_known_rights",)

    shares_exceeded = fields.Function(
        fields.Boolean(
            "Over 100%", help="Its shares pass 100% since a region was corrected. They are held."
        ),
        "get_shares_exceeded",
        searcher="search_shares_exceeded",
    )

    def rights_facts(self) -> list[RightFacts]:
        """A successor stands inside the right that it follows."""
        rights = self.rights
        # A revision asks three times. Tryton gives the same tuple until anything is written.
        known_for, known = getattr(self, "_known_rights", (None, []))
        if known_for is not rights:
            successors = {right.successor for right in rights}
            firsts = [right.facts() for right in rights if right not in successors]
            known = sorted(firsts, key=lambda facts: (facts["contribution"], json.dumps(facts)))
            self._known_rights = rights, known
        return list(known)

    def holders(self, contribution: str, country: Country, day: date) -> dict[Registered, Fraction]:
        """Return who held this right in this country on this day: artists and their percentages."""
        lines = shares.by_contribution(self.rights_facts()).get(contribution, [])
        held: dict[Any, Fraction] = {}
        for tenure, share in shares.Timeline(lines, place_of(country)).on(day):
            if artist := getattr(tenure.holder, "record", None):
                held[artist] = held.get(artist, 0) + share
        return held

    def check_whole(self) -> None:
        super().check_whole()
        rights = self.rights
        predecessors = Counter(right.successor for right in rights)
        allowed = {right for right in rights if predecessors[right] == 1}
        for right in rights:
            self._check_right(right)
            self._check_successor(right, allowed)
        for right in rights:
            self._check_line_ends(right)
        contributions = shares.by_contribution(self.rights_facts())
        for line in chain.from_iterable(contributions.values()):
            self._check_order(line)
        for contribution, total in self._excesses(contributions):
            if not self.has_rights_as_published():
                raise self.refuse(
                    "shares_exceeded",
                    "rights.share",
                    contribution=contribution_name(contribution),
                    total=f"{float(total):.7g}",
                )

    def _excesses(
        self, contributions: dict[str, list[list[shares.Tenure]]]
    ) -> Iterator[tuple[str, Fraction]]:
        """Yield each contribution whose shares pass 100%, with their highest sum."""
        for contribution, lines in contributions.items():
            if total := max(shares.excesses(lines, self._places()), default=None):
                yield contribution, total

    def _places(self) -> Iterator[shares.Place]:
        """Lazily, as shares that add up to no more than 100% need none."""
        yield from places_to_check(
            {x for each in self.rights for x in each.countries + each.regions}
        )

    def has_rights_as_published(self) -> bool:
        """What was allowed when it was published must not block every other change."""
        return False

    def get_shares_exceeded(self, name: str) -> bool:
        return any(self._excesses(shares.by_contribution(self.rights_facts())))

    @classmethod
    def search_shares_exceeded(cls, name: str, clause: Clause) -> Domain:
        with without_check_access():
            return true_for([x.id for x in cls._may_exceed() if x.shares_exceeded], clause)

    @classmethod
    def _may_exceed(cls) -> list[Self]:
        """Only a corrected region lets stored shares pass 100%, so few objects need a look."""
        pool = Pool()
        right = pool.get("repertoire.right").__table__()
        named = pool.get("repertoire.right-country.region").__table__()
        owner = getattr(right, cls.rights.field)
        has_region = Exists(named.select(named.id, where=named.right == right.id))
        suspects = right.select(
            owner,
            where=owner != Null,
            group_by=[owner, right.contribution],
            having=(Sum(Cast(right.share, "DOUBLE PRECISION")) > 100)
            & (Max(Case((has_region, 1), else_=0)) == 1),
        )
        cursor = Transaction().connection.cursor()
        cursor.execute(*suspects)
        return cls.browse(sorted({each for (each,) in cursor}))

    def _check_right(self, right: Right) -> None:
        if right.share is not None and not 0 < right.share <= 100:
            raise self.refuse(
                "shares_exceeded" if right.share > 0 else "invalid",
                "rights.share",
                "share_range",
                value=right.share,
            )
        if right.start_date and right.end_date and right.end_date < right.start_date:
            raise self.refuse("invalid", "rights.end_date", "end_before_start")
        if right.instruments and right.contribution != "instrument":
            raise self.refuse("invalid", "rights.instruments", "instruments")
        if right.role and (right.contribution != "composition" or right.share is None):
            raise self.refuse("invalid", "rights.role", "arranger")
        if right.public_domain and (right.holder or right.role or right.society):
            raise self.refuse("invalid", "rights.public_domain", "public_domain")

    def _check_successor(self, right: Right, allowed: set[Right]) -> None:
        successor = right.successor
        if successor and (successor not in allowed or successor.contribution != right.contribution):
            raise self.refuse("invalid", "rights.successor", "successor_differs")

    def _check_line_ends(self, right: Right) -> None:
        line = [right]
        while successor := line[-1].successor:
            if successor in line:
                raise self.refuse("loop", "rights.successor", "successor_loop")
            if len(line) > MAX_SUCCESSORS:
                raise self.refuse("too_many", "rights.successor", limit=MAX_SUCCESSORS)
            line.append(successor)

    def _check_order(self, line: list[shares.Tenure]) -> None:
        for tenure, successor in zip(line, line[1:], strict=False):
            if successor.start <= tenure.start:
                raise self.refuse("invalid", "rights.successor", "successor_start")
            if successor.end < successor.start:
                raise self.refuse("invalid", "rights.end_date", "end_before_start")
