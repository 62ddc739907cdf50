"""Writes the lines of a distribution basis. It reads revisions, never the objects' own fields."""

import json
from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from typing import Any, NamedTuple

from trytond.model import ModelSQL
from trytond.pool import Pool
from trytond.transaction import Transaction

from ..common.batching import batches
from ..common.values import Values
from ..repertoire.facts import Facts
from ..repertoire.shares import rounded
from ..workflow.commits.committable import COMMITTED
from .allocation import HELD, LEFT_OUT, PAYABLE, LeftOut, Portion, release

ROWS = 500
COLUMNS = ["creation", "title", "isrc", "iswc", "revision", "contribution"]
COLUMNS += ["holder", "holder_name", "holder_revision", "share", "status", "reason"]
# Such a share is held for its holder's sake alone, while the other holders are paid.
ABOUT_HOLDER = ("unclaimed", "holder_uncommitted")


class Source(NamedTuple):
    """A creation, with the facts of its last revision if it is committed or awaits its recommit."""

    code: str
    title: str
    state: str
    revision: int | None
    facts: Facts


class Holder(NamedTuple):
    name: str | None = None
    revision: int | None = None
    hold_reason: str | None = None


class Freezing:
    def __init__(self, basis: ModelSQL) -> None:
        self.pool = Pool()
        self.basis, self.terms = basis, basis.terms()
        self.Line = self.pool.get("repertoire.distribution.line")
        self.cursor = Transaction().connection.cursor()
        self.held_creations = self.pool.get("repertoire.creation").held_codes()
        self.holders: dict[str | None, Holder] = {None: Holder()}
        self.counts = {"creation_count": 0, "held_count": 0, "left_out_count": 0}

    def run(self) -> dict[str, int]:
        for lines, sources in self._supplementary() if self.basis.supplements else self._ordinary():
            self._store(lines)
            used = {line["creation"] for line in lines if line["status"] != LEFT_OUT}
            artists = {s.facts["artist"] for s in sources if s.code in used and s.facts}
            self._mark("repertoire.creation", used)
            self._mark("repertoire.artist", artists | {line.get("holder") for line in lines})
            self.counts["creation_count"] += len(used)
            self.counts["held_count"] += sum(line["status"] == HELD for line in lines)
            self.counts["left_out_count"] += sum(line["status"] == LEFT_OUT for line in lines)
        return self.counts

    def _ordinary(self) -> Iterator[tuple[list[Values], list[Source]]]:
        creation = self.pool.get("repertoire.creation").__table__()
        self.cursor.execute(*creation.select(creation.code, order_by=creation.id))
        for codes in batches([code for (code,) in self.cursor.fetchall()], ROWS):
            sources, lines = self._sources(codes), []
            for source in sources:
                try:
                    for contribution, portions in self._allocate(source).items():
                        lines += self._lines(_about(source), contribution, portions)
                except LeftOut as why:
                    lines.append(_about(source) | {"status": LEFT_OUT, "reason": why.args[0]})
            yield lines, sources

    def _supplementary(self) -> Iterator[tuple[list[Values], list[Source]]]:
        chain = [self.basis.supplements]
        while chain[-1].supplements:
            chain.append(chain[-1].supplements)
        line = self.Line.__table__()
        is_held = (line.distribution == chain[0].id) & (line.status == HELD)
        self.cursor.execute(*line.select(line.creation, where=is_held, distinct=True))
        for codes in batches(sorted(code for (code,) in self.cursor.fetchall())):
            held: dict[tuple[str, str], list[Values]] = defaultdict(list)
            paid: dict[tuple[str, str], Any] = defaultdict(lambda: defaultdict(Fraction))
            earlier = [("distribution", "in", chain), ("creation", "in", codes)]
            for old in self.Line.search_read(earlier, fields_names=["distribution", *COLUMNS]):
                key = old["creation"], old["contribution"]
                if old["status"] == PAYABLE:
                    paid[key][old["holder"]] += Fraction(old["share"])
                elif old["status"] == HELD and old["distribution"] == chain[0].id:
                    held[key].append(old)
            sources = {source.code: source for source in self._sources(codes)}
            self._meet({line["holder"] for old in held.values() for line in old})
            lines = [
                line
                for key, old in held.items()
                for line in self._released(sources.get(key[0]), old, paid[key])
            ]
            yield lines, list(sources.values())

    def _released(
        self, source: Source | None, held: list[Values], paid: dict[str, Fraction]
    ) -> list[Values]:
        if source is None:
            return [self._as_it_was(line) for line in held]
        contribution = held[0]["contribution"]
        try:
            now = self._allocate(source).get(contribution, [])
        except LeftOut:
            is_in_doubt = not source.facts or self._hold(source)
            return held if is_in_doubt else [self._as_it_was(line) for line in held]
        shares = {line["holder"]: Fraction(line["share"]) for line in held}
        portions = release(shares, now, paid, self._hold(source))
        return self._lines(_about(source), contribution, portions)

    def _as_it_was(self, line: Values) -> Values:
        """Judge a share in a creation that has since been deleted, or has left these terms."""
        is_cleared = line["reason"] in ABOUT_HOLDER and not self.holders[line["holder"]].hold_reason
        return line | {"status": PAYABLE, "reason": None} if is_cleared else line

    def _sources(self, codes: list[str]) -> list[Source]:
        creation = self.pool.get("repertoire.creation").__table__()
        entry = self.pool.get("repertoire.revision.entry").__table__()
        self.cursor.execute(
            *creation.join(entry, "LEFT", creation.revision_entry == entry.id).select(
                *(creation.code, creation.title, creation.commit_state),
                *(entry.revision, entry.facts),
                where=creation.code.in_(codes),
                order_by=creation.code,
            )
        )
        sources = [
            Source(code, title, state, revision, json.loads(facts))
            if facts and state != "rejected"
            else Source(code, title, state, None, {})
            for code, title, state, revision, facts in self.cursor.fetchall()
        ]
        self._meet_holders(sources)
        return sources

    def _meet_holders(self, sources: list[Source]) -> None:
        codes: set[str | None] = set()
        for right in (right for source in sources for right in source.facts.get("rights", ())):
            while right:
                codes.add(right["holder"])
                right = right["successor"]
        self._meet(codes)

    def _meet(self, codes: set[str | None]) -> None:
        for batch in batches(codes - self.holders.keys()):
            self.holders |= dict.fromkeys(batch, Holder(hold_reason="unclaimed"))
            for artist in self.pool.get("repertoire.artist").search([("code", "in", batch)]):
                revision = artist.revision_entry and artist.revision_entry.revision.id
                name = artist.public_name or artist.name
                self.holders[artist.code] = Holder(name, revision, artist.hold_reason())

    def _allocate(self, source: Source) -> dict[str, list[Portion]]:
        if not source.facts:
            raise LeftOut(source.state)
        hold = self._hold(source)
        return self.terms.allocate(source.facts, hold, lambda h: self.holders[h].hold_reason)

    def _hold(self, source: Source) -> str | None:
        """Say why all of its shares are held. A claim that uncommits it costs nobody money."""
        state = None if source.state in COMMITTED else source.state
        return self.held_creations.get(source.code) or state

    def _lines(self, about: Values, contribution: str, portions: list[Portion]) -> list[Values]:
        return [
            about
            | {
                "contribution": contribution,
                "holder": portion.holder,
                "holder_name": self.holders[portion.holder].name,
                "holder_revision": self.holders[portion.holder].revision,
                "share": share,
                "status": portion.status,
                "reason": portion.reason,
            }
            for portion, share in zip(portions, rounded([p.share for p in portions]), strict=True)
        ]

    def _store(self, lines: list[Values]) -> None:
        table = self.Line.__table__()
        columns = [table.distribution, *(getattr(table, name) for name in COLUMNS)]
        query, _ = table.insert(columns, [[0] * len(columns)])
        rows = [[self.basis.id, *map(line.get, COLUMNS)] for line in lines]
        self.cursor.executemany(query, rows)

    def _mark(self, model: str, codes: set[str | None]) -> None:
        table = self.pool.get(model).__table__()
        for batch in batches(filter(None, codes), ROWS):
            unmarked = table.code.in_(batch) & ~table.distributed
            self.cursor.execute(*table.update([table.distributed], [True], where=unmarked))


def _about(source: Source) -> Values:
    identifiers = {name: source.facts.get(name) for name in ("isrc", "iswc")}
    title = source.facts.get("title", source.title)
    return {"creation": source.code, "title": title, "revision": source.revision, **identifiers}
