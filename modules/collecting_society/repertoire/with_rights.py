"""What creations and releases do with their rights."""

import json
from datetime import date
from fractions import Fraction
from typing import Any

from trytond.modules.country.country import Country

from . import shares
from .facts import RightFacts
from .registered import Registered
from .right import Right
from .territory import place_of

MAX_SUCCESSORS = 20


class WithRights(Registered):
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
        areas = {area for right in self.rights for area in right.countries + right.regions}
        places = {frozenset(), *map(place_of, areas)}
        for contribution, lines in shares.by_contribution(self.rights_facts()).items():
            for line in lines:
                self._check_order(line)
            if total := max(shares.excesses(lines, places), default=None):
                raise self.refuse(
                    "shares_exceeded",
                    "rights.share",
                    contribution=contribution,
                    total=f"{float(total):.7g}",
                )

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
