"""What creations and releases do with their rights."""

import json
from collections.abc import Iterator
from datetime import date
from fractions import Fraction
from typing import Any

from sql import Cast
from sql.aggregate import Max, Sum
from sql.conditionals import Case
from trytond.model import fields
from trytond.modules.archiving.searchers import true_for
from trytond.modules.country.country import Country
from trytond.pool import Pool
from trytond.transaction import without_check_access

from ..common.values import Clause, Domain
from . import shares
from .facts import RightFacts
from .registered import Registered
from .right import Right
from .territory import place_of, places_to_check

MAX_SUCCESSORS = 20


class WithRights(Registered):
    shares_exceeded = fields.Function(
        fields.Boolean(
            "Over 100%", help="Its shares pass 100% since a region was corrected. They are held."
        ),
        "get_shares_exceeded",
        searcher="search_shares_exceeded",
    )

    def rights_facts(self) -> list[RightFacts]:
        """A successor stands inside the right that it follows."""
        successors = {right.successor for right in self.rights}
        firsts = [right.facts() for right in self.rights if right not in successors]
        return sorted(firsts, key=lambda facts: (facts["contribution"], json.dumps(facts)))

    def holders(self, contribution: str, country: Country, day: date) -> dict[Registered, Fraction]:
        """Return who held this right in this country on this day: artists and their percentages."""
        lines = shares.by_contribution(self.rights_facts()).get(contribution, [])
        held: dict[Any, Fraction] = {}
        for tenure, share in shares.split(shares.in_force(lines, place_of(country), day)):
            artist = tenure.holder.record  # type: ignore[attr-defined]
            held[artist] = held.get(artist, 0) + share
        return held

    def check_whole(self) -> None:
        super().check_whole()
        for right in self.rights:
            self._check_right(right)
            self._check_successor(right)
        for right in self.rights:
            self._check_line_ends(right)
        for lines in shares.by_contribution(self.rights_facts()).values():
            for line in lines:
                self._check_order(line)
        for contribution, total in self._excesses():
            if not self.has_rights_as_published():
                raise self.refuse(
                    "shares_exceeded",
                    "rights.share",
                    contribution=contribution,
                    total=f"{float(total):.7g}",
                )

    def _excesses(self) -> Iterator[tuple[str, Fraction]]:
        """Yield each contribution whose shares pass 100%, with their highest sum."""
        places = places_to_check(
            {x for right in self.rights for x in right.countries + right.regions}
        )
        for contribution, lines in shares.by_contribution(self.rights_facts()).items():
            if total := max(shares.excesses(lines, places), default=None):
                yield contribution, total

    def has_rights_as_published(self) -> bool:
        """What was allowed when it was published must not block every other change."""
        return False

    def get_shares_exceeded(self, name: str) -> bool:
        return any(self._excesses())

    @classmethod
    def search_shares_exceeded(cls, name: str, clause: Clause) -> Domain:
        """Only a corrected region can cause it, so few objects need a look."""
        pool = Pool()
        right = pool.get("repertoire.right").__table__()
        named = pool.get("repertoire.right-country.region").__table__()
        owner = getattr(right, cls.rights.field)
        with_region = Max(Case((right.id.in_(named.select(named.right)), 1), else_=0)) == 1
        suspects = right.select(
            owner,
            group_by=[owner, right.contribution],
            having=with_region & (Sum(Cast(right.share, "DOUBLE PRECISION")) > 100),
        )
        with without_check_access():
            found = [x.id for x in cls.search([("id", "in", suspects)]) if x.shares_exceeded]
        return true_for(found, clause)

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

    def _check_successor(self, right: Right) -> None:
        if not (successor := right.successor):
            return
        if (
            successor not in self.rights
            or successor.contribution != right.contribution
            or sum(other.successor == successor for other in self.rights) > 1
        ):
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
