"""Writes the lines of a distribution basis. It reads revisions, never the objects' own fields."""

from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction

from trytond.model import ModelSQL
from trytond.model.fields import SQL_OPERATORS
from trytond.pool import Pool
from trytond.transaction import Transaction

from ..common.batching import batches
from ..common.values import Values
from ..repertoire.shares import Place
from ..workflow.commits.protection import present_codes
from ..workflow.holders.register import FORFEITED, Source
from .allocation import HELD, LEFT_OUT, PAYABLE, UNALLOCATED, Outcome, release
from .survey import Survey, about, countries_of

ROWS = 500
COLUMNS = ["creation", "title", "isrc", "iswc", "revision", "contribution"]
COLUMNS += ["holder", "holder_name", "holder_revision", "share", "status", "reason"]
COLUMNS += ["society", "ipi", "role", "work", "countries"]
# Such a share is held for its holder's sake alone, while the other holders are paid.
ABOUT_HOLDER = ("unclaimed", "holder_uncommitted")
Batch = tuple[list[Values], list[Source]]


class Freezing:
    def __init__(self, basis: ModelSQL) -> None:
        self.pool = Pool()
        self.basis, self.terms = basis, basis.terms()
        self.Line = self.pool.get("repertoire.distribution.line")
        self.cursor = Transaction().connection.cursor()
        self.survey = Survey(self.terms)
        self.counts = {"creation_count": 0, "held_count": 0, "left_out_count": 0}

    def run(self) -> dict[str, int]:
        self.pool.get("repertoire.consent").ask_where_missing()
        for lines, sources in self._supplementary() if self.basis.supplements else self._ordinary():
            self._store(lines)
            used = {line["creation"] for line in lines if line["status"] != LEFT_OUT}
            artists = {s.facts["artist"] for s in sources if s.code in used and s.facts}
            self._mark("repertoire.creation", used | {line.get("work") for line in lines})
            self._mark("repertoire.artist", artists | {line.get("holder") for line in lines})
            self.counts["creation_count"] += len(used)
            self.counts["held_count"] += sum(line["status"] == HELD for line in lines)
            self.counts["left_out_count"] += sum(line["status"] == LEFT_OUT for line in lines)
        return self.counts

    def _ordinary(self) -> Iterator[Batch]:
        creation = self.pool.get("repertoire.creation").__table__()
        self.cursor.execute(*creation.select(creation.code, order_by=creation.id))
        for codes in batches([code for (code,) in self.cursor.fetchall()], ROWS):
            sources = self.survey.load(codes)
            yield [line for source in sources for line in self.survey.lines(source)], sources

    def _supplementary(self) -> Iterator[Batch]:
        chain = [self.basis.supplements]
        while chain[-1].supplements:
            chain.append(chain[-1].supplements)
        line = self.Line.__table__()
        is_held = (line.distribution == chain[0].id) & (line.status == HELD)
        self.cursor.execute(*line.select(line.creation, where=is_held, distinct=True))
        for codes in batches(sorted(code for (code,) in self.cursor.fetchall())):
            earlier = [("distribution", "in", chain), ("creation", "in", codes)]
            rows = self.Line.search_read(earlier, fields_names=["distribution", *COLUMNS])
            present = present_codes(row["holder"] for row in rows if row["holder"])
            old: dict[str, list[Values]] = defaultdict(list)
            for row in rows:
                if row["status"] != HELD or row["distribution"] == chain[0].id:
                    old[row["creation"]].append(row | {"holder": present.get(row["holder"])})
            sources = {source.code: source for source in self.survey.load(codes)}
            self.survey.meet(present.values())
            lines = [x for code in codes for x in self._follow_up(sources.get(code), old[code])]
            yield lines, list(sources.values())

    def _follow_up(self, source: Source | None, old: list[Values]) -> Iterator[Values]:
        """Judge what is held of one creation, in each group of countries by itself."""
        held = [line for line in old if line["status"] == HELD]
        ours = {line["holder"] for line in held if line["society"] == self.terms.society}
        groups = self.survey.outcomes(source, ours) if source else [(list(self.terms.places), "")]
        listed = {
            line["countries"]: set(line["countries"].split()) for line in old if line["countries"]
        }
        for places, outcome in groups:
            alike: dict[frozenset[str | None], list[Place]] = defaultdict(list)
            for place in places:
                alike[frozenset({None, *(x for x in listed if listed[x] & place)})].append(place)
            for named, same in alike.items():
                where = {"countries": countries_of(same, self.terms)}
                here = [line for line in old if line["countries"] in named]
                for name in dict.fromkeys(x["contribution"] for x in here if x["status"] == HELD):
                    lines = [line for line in here if line["contribution"] == name]
                    yield from (line | where for line in self._released(source, outcome, lines))

    def _released(self, source: Source | None, now: Outcome, old: list[Values]) -> list[Values]:
        held = [line for line in old if line["status"] == HELD]
        if source and held[0]["revision"] <= (source.forfeited_revision or 0):
            return [line | {"status": UNALLOCATED, "reason": FORFEITED} for line in held]
        if not source or isinstance(now, str):
            is_in_doubt = source and (not source.facts or self.survey.register.holds(source))
            return held if is_in_doubt else [self._as_it_was(line) for line in held]
        shares: dict[bool, dict] = {True: defaultdict(Fraction), False: defaultdict(Fraction)}
        for line in old:
            shares[line["status"] == HELD][line["holder"]] += Fraction(line["share"])
        contribution = held[0]["contribution"]
        holds = self.survey.register.holds(source)
        hold = holds[0].reason if holds else None
        portions = release(shares[True], now.get(contribution, []), shares[False], hold)
        return self.survey.of_portions(about(source), contribution, portions)

    def _as_it_was(self, line: Values) -> Values:
        """Judge a share in a creation that has since been deleted, or has left these terms."""
        is_clear = line["holder"] and not self.survey.holders[line["holder"]].hold_reason
        is_cleared = is_clear and line["reason"] in ABOUT_HOLDER
        return line | {"status": PAYABLE, "reason": None} if is_cleared else line

    def _store(self, lines: list[Values]) -> None:
        table = self.Line.__table__()
        columns = [table.distribution, *(getattr(table, name) for name in COLUMNS)]
        query, _ = table.insert(columns, [[0] * len(columns)])
        rows = [[self.basis.id, *map(line.get, COLUMNS)] for line in lines]
        self.cursor.executemany(query, rows)

    def _mark(self, model: str, codes: set[str | None]) -> None:
        table = self.pool.get(model).__table__()
        for batch in batches(filter(None, codes), ROWS):
            unmarked = SQL_OPERATORS["in"](table.code, batch) & ~table.distributed
            self.cursor.execute(*table.update([table.distributed], [True], where=unmarked))
