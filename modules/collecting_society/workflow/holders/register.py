"""Reads from the revisions whose each creation is, and why shares in it are held."""

import json
from collections.abc import Iterable
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from sql import Null
from trytond.model.fields import SQL_OPERATORS
from trytond.pool import Pool
from trytond.transaction import Transaction

from ...common.batching import batches
from ...repertoire.facts import Facts
from ...repertoire.registered import Registered
from ...repertoire.shares import holder_codes
from ..commits.committable import COMMITTED
from ..commits.protection import artists, present_codes, renamed
from .clashes import clashes, stated_in
from .titles import CLASH, Hold, Published, Titles, Tracer

FORFEITED = "forfeited"
# Whoever loads so many goes through the repertoire, and is better off with one look at all.
MANY_IDENTIFIERS = 300


class Source(NamedTuple):
    """A creation, with the facts of its last revision if it has one that counts."""

    code: str
    title: str
    state: str
    revision: int | None
    facts: Facts
    # No revision up to this one pays anybody.
    forfeited_revision: int | None = None
    is_unchecked: bool = False
    is_foreign: bool = False


class Register:
    def __init__(self) -> None:
        self.pool = Pool()
        self.Creation = self.pool.get("repertoire.creation")
        self.sources: dict[str, Source] = {}
        self._clashing: set[str] = set()
        self._agreed: set[tuple[str, str, str]] = set()

    @cached_property
    def contested(self) -> dict[str, set[str] | None]:
        return self.pool.get("repertoire.dispute").held_shares()

    @cached_property
    def _wholly_held(self) -> dict[str, str]:
        return self.Creation.held_codes()

    @cached_property
    def _all_clashing(self) -> set[str]:
        return {clash.later.code for clash in clashes()}

    def load(self, codes: Iterable[str]) -> list[Source]:
        """Read these and their originals, in place of what was read before. Return the former."""
        self.sources, asked = {}, list(codes)
        level = set(asked)
        while level:
            new = [source for batch in batches(sorted(level), 500) for source in self._read(batch)]
            self.sources |= {source.code: source for source in new}
            level = {x["creation"] for each in new for x in each.facts.get("originals", ())}
            level -= self.sources.keys()
        every = self.sources.values()
        present = present_codes(holder_codes(x for s in every for x in s.facts.get("rights", ())))
        if any(old != code for old, code in present.items()):
            for facts in (source.facts for source in every if source.facts):
                facts["rights"] = [renamed(right, present) for right in facts["rights"]]
        identifiers = {each for source in every for each in stated_in(source.facts)}
        if len(identifiers) > MANY_IDENTIFIERS:
            self._clashing = self._all_clashing
        else:
            self._clashing = {clash.later.code for clash in clashes(identifiers)}
        derived = [source.code for source in every if source.facts.get("originals")]
        self._agreed = self.pool.get("repertoire.consent").agreed_parts(derived)
        return [self.sources[code] for code in asked if code in self.sources]

    def _read(self, codes: list[str]) -> list[Source]:
        creation = self.Creation.__table__()
        entry = self.pool.get("repertoire.revision.entry").__table__()
        cursor = Transaction().connection.cursor()
        cursor.execute(
            *creation.join(entry, "LEFT", creation.revision_entry == entry.id).select(
                *(creation.code, creation.title, creation.commit_state, entry.revision),
                *(entry.facts, creation.forfeited_revision, creation.claimed_at != Null),
                creation.is_foreign,
                where=SQL_OPERATORS["in"](creation.code, codes),
            )
        )
        sources = []
        for (
            code,
            title,
            state,
            revision,
            facts,
            forfeited,
            is_unchecked,
            is_foreign,
        ) in cursor.fetchall():
            if forfeited and forfeited == revision:
                state, facts = FORFEITED, None
            known = code, title, state, revision if facts else None, json.loads(facts or "{}")
            sources.append(Source(*known, forfeited, is_unchecked, is_foreign))
        return sources

    def holds(self, source: Source) -> tuple[Hold, ...]:
        holds = []
        if source.code in self.contested:
            holders = self.contested[source.code]
            holds.append(Hold("disputed", None if holders is None else frozenset(holders)))
        if reason := self._wholly_held.get(source.code):
            is_claim = reason == "newly_claimed"
            holds.append(Hold(reason, spared=self._bystanders(source) if is_claim else frozenset()))
        if source.state == "rejected":
            holds.append(Hold(source.state))
        elif source.state not in COMMITTED:
            holds.append(Hold("uncommitted", spared=self._bystanders(source)))
        if source.code in self._clashing:
            holds.append(Hold(CLASH))
        return tuple(holds)

    def _bystanders(self, source: Source) -> frozenset[str]:
        """A claim costs nothing to those who held a share before it, and have no part in it."""
        if not source.facts:
            return frozenset()
        creation = self.Creation.by_code(source.code)
        owners, ousted = set(creation.administrators), creation.ousted_holders or ""
        holders = artists(holder_codes(creation.checked_facts().get("rights", ())))
        return frozenset(
            x.code for x in holders if owners.isdisjoint(x.administrators) and x.code not in ousted
        )

    def titles(self, source: Source) -> Titles:
        tracer = Tracer(self._as_original, self._is_agreed)
        titles = tracer.titles(source.code, Published(source.facts, self.holds(source)))
        return titles._replace(conflict=CLASH) if source.code in self._clashing else titles

    def original_titles(self, code: str) -> Titles:
        return Tracer(self._as_original, self._is_agreed).titles(code, self._as_original(code))

    def _as_original(self, code: str) -> Published:
        """What an unchecked claimant has said of a work changes nothing for its derivatives."""
        if not (source := self.sources.get(code)):
            return Published({})
        facts, holds = source.facts, self.holds(source)
        if source.is_unchecked:
            facts = self.Creation.by_code(code).checked_facts()
        # Its author may still come.
        return Published(facts, holds + (Hold("unclaimed", frozenset()),) * bool(source.is_foreign))

    def _is_agreed(self, code: str, original: str, part: Fraction) -> bool:
        return (code, original, str(part)) in self._agreed


def conflicts(creations: list[Registered] | None = None) -> dict[str, str]:
    """Return by code what holds each of these, or else of all, that is in a conflict."""
    if creations is None:
        pool = Pool()
        link = pool.get("repertoire.creation.derivation").__table__()
        derived = [("id", "in", link.select(link.derivative))]
        rows = pool.get("repertoire.creation").search_read(derived, fields_names=["code"])
        codes = {row["code"] for row in rows} | {clash.later.code for clash in clashes()}
    else:
        codes = {creation.code for creation in creations if creation.revision_entry}
    register = Register()
    return {
        source.code: conflict
        for batch in batches(sorted(codes))
        for source in register.load(batch)
        if source.facts and (conflict := register.titles(source).conflict)
    }
