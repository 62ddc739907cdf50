"""Works out the lines that a basis with these terms would have today. It stores nothing."""

from collections.abc import Iterable, Set
from dataclasses import replace
from typing import NamedTuple

from trytond.pool import Pool

from ..common.batching import batches
from ..common.values import Values
from ..repertoire.facts import Facts
from ..repertoire.shares import Place, holder_codes, rounded
from ..workflow.holders.register import Register, Source
from .allocation import LEFT_OUT, Allocator, Outcome, Portion, Terms
from .declared import Declared


class Holder(NamedTuple):
    name: str | None = None
    revision: int | None = None
    hold_reason: str | None = None
    ipi: str | None = None


class Survey:
    def __init__(self, terms: Terms, declared: Declared | None = None) -> None:
        self.terms, self.register = terms, Register()
        self.holders: dict[str | None, Holder] = {None: Holder()}
        declared = declared or Declared.read()
        self.allocator = Allocator(terms, declared, self._facts_of, self._hold_reason)

    def load(self, codes: list[str]) -> list[Source]:
        sources = self.register.load(codes)
        every = self.register.sources.values()
        self.meet(holder_codes(right for x in every for right in x.facts.get("rights", ())))
        return sources

    def _facts_of(self, code: str) -> Facts:
        source = self.register.sources.get(code)
        return source.facts if source else {}

    def _hold_reason(self, code: str) -> str | None:
        if code not in self.holders:
            self.meet([code])
        return self.holders[code].hold_reason

    def meet(self, codes: Iterable[str | None]) -> None:
        # Taking the keys from a set would go through all of them, at each call.
        for batch in batches({code for code in codes if code not in self.holders}, 500):
            self.holders |= dict.fromkeys(batch, Holder(hold_reason="unclaimed"))
            for artist in Pool().get("repertoire.artist").search([("code", "in", batch)]):
                entry = artist.revision_entry
                self.holders[artist.code] = Holder(
                    artist.public_name or artist.name,
                    entry and entry.revision.id,
                    "disputed" if artist.code in self.register.contested else artist.own_hold(),
                    entry and entry.read_facts()["ipi_name_number"],
                )

    def outcomes(
        self, source: Source, assumed_ours: Set[str | None] = frozenset()
    ) -> list[tuple[list[Place], Outcome]]:
        if not source.facts:
            return [(list(self.terms.places), source.state)]
        allocator = (
            replace(self.allocator, assumed_ours=assumed_ours) if assumed_ours else self.allocator
        )
        return allocator.by_place(source.code, self.register.titles(source).by_contribution)

    def lines(self, source: Source) -> list[Values]:
        lines = []
        for places, outcome in self.outcomes(source):
            common = about(source) | {"countries": countries_of(places, self.terms)}
            if isinstance(outcome, str):
                lines.append(common | {"status": LEFT_OUT, "reason": outcome})
                continue
            for contribution, portions in outcome.items():
                lines += self.of_portions(common, contribution, portions)
        return lines

    def of_portions(
        self, common: Values, contribution: str, portions: list[Portion]
    ) -> list[Values]:
        self.meet(portion.holder for portion in portions)
        return [
            common
            | {
                "contribution": contribution,
                "holder": portion.holder,
                "holder_name": self.holders[portion.holder].name,
                "holder_revision": self.holders[portion.holder].revision,
                "ipi": self.holders[portion.holder].ipi,
                "share": share,
                "status": portion.status,
                "reason": portion.reason,
                "society": portion.society,
                "role": portion.role,
                "work": portion.work,
            }
            for portion, share in zip(portions, rounded([p.share for p in portions]), strict=True)
        ]


def about(source: Source) -> Values:
    identifiers = {name: source.facts.get(name) for name in ("isrc", "iswc")}
    title = source.facts.get("title", source.title)
    return {"creation": source.code, "title": title, "revision": source.revision, **identifiers}


def countries_of(places: list[Place], terms: Terms) -> str | None:
    """None stands for all of the basis' territory."""
    if len(places) == len(terms.places):
        return None
    return " ".join(sorted(code for place in places for code in place if code.isalpha()))
