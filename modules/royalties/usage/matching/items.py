"""Gives items their states, in batches: by staff's decision where there is one, or by judging."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from trytond.model import ModelSQL
from trytond.modules.archiving.record_cache import forget_cached
from trytond.modules.collecting_society.common.batching import batches
from trytond.modules.collecting_society.common.text import fold
from trytond.pool import Pool

from ...common.streaming import allow_memory
from ..lines import ELSEWHERE, MATCHED, PROPOSED, UNIDENTIFIED
from . import bulk
from .catalogue import IS_PUBLIC, Catalogue
from .indexing import CARDS, CREATION, TERMS, seconds
from .judging import Fit, judge, prepare
from .wording import Line, Reading, hints, key_of, readings

ITEMS, CASES, REPORTS = "royalties_usage_item", "royalties_usage_case", "royalties_usage_report"
IN_FORCE = f"report IN (SELECT id FROM {REPORTS} WHERE state IN ('matching', 'ready'))"
OPEN = "open"
BATCH = 4000
WORDING = ("title", "artist", "writers", "isrc", "iswc", "ean", "length", "is_release")
OUTCOME = {"state": "text", "creation": "integer", "release": "integer", "reason": "text"}
OUTCOME |= {"usage_case": "integer"}
NEW_CASE = dict.fromkeys(("key", "title_key", "name_key", "search_text", "state"), "text")
NEW_CASE |= dict.fromkeys(WORDING, "text") | {"length": "integer", "is_release": "boolean"}


class Source(NamedTuple):
    """What a report adds to each of its lines."""

    band: str | None
    band_name: str | None
    arrived: int
    licensee: int

    @classmethod
    def of(cls, report: ModelSQL) -> "Source":
        # Members could read a corrected report's lines since its predecessor came.
        chain = [report]
        while chain[-1].replaces and chain[-1].replaces not in chain:
            chain.append(chain[-1].replaces)
        band, arrived = report.artist, seconds(min(each.arrived for each in chain))
        return cls(band and band.code, band and band.public_name, arrived, report.licensee.id)


class Decision(NamedTuple):
    case: int
    state: str = OPEN
    is_doubted: bool = False
    time: int = 0
    creation: int | None = None
    release: int | None = None


def match_report(report: ModelSQL) -> None:
    _match_plain_isrcs(report)
    is_open = f"report = ? AND state IN ('{UNIDENTIFIED}', '{PROPOSED}')"
    query = f"SELECT min(id), max(id) FROM {ITEMS} WHERE {is_open}"
    first, last = bulk.execute(query, report.id).fetchone()
    matcher = Matcher()
    for start in range(first, last + 1, BATCH) if first else ():
        # By id alone: the statistics do not know this report yet, and would mislead the planner.
        rows = _rows("id >= ? AND id < ?", start, start + BATCH)
        matcher.settle([x for x in rows if x[1] == report.id and x[2] in (UNIDENTIFIED, PROPOSED)])
    forget_cached()


def _match_plain_isrcs(report: ModelSQL) -> None:
    """The usual line of a service: an ISRC that one creation has had all along, and its title."""
    allow_memory()
    bulk.execute(
        f"UPDATE {ITEMS} AS i SET state = '{MATCHED}', creation = t.creation, reason = 'isrc'"
        f" FROM {TERMS} t JOIN {CREATION} c ON c.id = t.creation"
        f" WHERE i.report = ? AND i.state = '{UNIDENTIFIED}' AND i.is_release IS NOT TRUE"
        " AND t.key = i.isrc AND t.since <= ?"
        " AND (i.title IS NULL OR i.title = t.text OR lower(i.title) = lower(t.text))"
        f" AND {IS_PUBLIC.format('c')} AND c.is_foreign IS NOT TRUE"
        f" AND NOT EXISTS (SELECT 1 FROM {TERMS} o WHERE o.key = t.key AND o.code != t.code)"
        # Read once. The planner takes a new report for small, and would read it for each item.
        f" AND i.isrc NOT IN (SELECT isrc FROM {CASES} WHERE isrc IS NOT NULL"
        f" AND (state != '{OPEN}' OR is_doubted))",
        report.id,
        Source.of(report).arrived,
    )


def match_again(ids: Iterable[int], tell: bool = True) -> None:
    """Settle these items afresh, and tell the reports in which anything has changed."""
    matcher = Matcher()
    for batch in batches(ids, BATCH):
        matcher.settle(_rows("id IN ?", batch))
    forget_cached()
    if tell:
        tell_reports(matcher.changed)


def of_cases(cases: Iterable[int]) -> list[int]:
    return bulk.column(f"SELECT id FROM {ITEMS} WHERE usage_case IN ? AND {IN_FORCE}", list(cases))


def tell_reports(ids: Iterable[int]) -> None:
    Report = Pool().get("royalties.usage.report")
    if ready := [each for each in Report.browse(sorted(ids)) if each.state == "ready"]:
        Report.on_settled(ready)


def _rows(where: str, *values: object) -> list[bulk.Row]:
    columns = ", ".join(["id", "report", *OUTCOME, *WORDING])
    query = f"SELECT {columns} FROM {ITEMS} WHERE {where} AND by_sound IS NOT TRUE"
    return bulk.execute(query, *values).fetchall()


class Read(NamedTuple):
    id: int
    report: int
    stored: tuple[Any, ...]
    line: Line
    ways: list[Reading]
    key: str


class Matcher:
    def __init__(self) -> None:
        self.catalogue = Catalogue()
        self.sources: dict[int, Source] = {}
        self.changed: set[int] = set()

    def read(self, row: bulk.Row) -> Read:
        id_, report, *rest = row
        if report not in self.sources:
            self.sources[report] = Source.of(Pool().get("royalties.usage.report")(report))
        source = self.sources[report]
        line = Line(*rest[len(OUTCOME) :], source.band, source.arrived)  # type: ignore[call-arg]
        ways = readings(line)
        key = key_of(line, ways[0], source.licensee)
        return Read(id_, report, tuple(rest[: len(OUTCOME)]), line, ways, key)

    def read_items(self, ids: list[int]) -> list[Read]:
        return [self.read(row) for row in _rows("id IN ?", ids)]

    def settle(self, rows: list[bulk.Row]) -> None:
        if not (items := [self.read(row) for row in rows]):
            return
        prepare(self.catalogue, [(item.line, item.ways) for item in items])
        fits = [judge(self.catalogue, item.line, item.ways) for item in items]
        judged = list(zip(items, fits, strict=True))
        self.open_cases([item for item, fit in judged if not fit or fit.doubt])
        decisions = decisions_for([item.key for item in items])
        changes, news = [], set()
        for item, fit in judged:
            decision = decisions.get(item.key)
            outcome = _outcome(item, fit, decision)
            if decision and decision.state == ELSEWHERE and fit and _is_news(fit, decision):
                news.add(decision.case)
            if outcome != item.stored:
                changes.append((item.id, *outcome))
                if outcome[:3] != item.stored[:3]:
                    self.changed.add(item.report)
        bulk.update(ITEMS, OUTCOME, changes)
        if news:
            query = f"UPDATE {CASES} SET has_news = true WHERE id IN ? AND has_news IS NOT TRUE"
            bulk.execute(query, list(news))

    def open_cases(self, items: list[Read]) -> None:
        rows = {}
        for item in items:
            line = item.line
            if not item.ways[0].artists and line.band:
                line = line._replace(artist=self.sources[item.report].band_name)
            words = fold(" ".join(filter(None, line[:3])))
            keys = item.key, *hints(item.line, item.ways)
            rows[item.key] = (*keys, words, OPEN, *line[:7], bool(line.is_release))
        if rows:
            bulk.insert_missing(CASES, NEW_CASE, list(rows.values()))


def decisions_for(keys: list[str]) -> dict[str, Decision]:
    rows = bulk.execute(
        "SELECT s.key, s.id, s.state, s.is_doubted, s.decided_at, k.creation, k.release"
        f" FROM {CASES} s LEFT JOIN {CARDS} k ON k.id = s.choice WHERE s.key IN ?",
        keys,
    )
    return {
        key: Decision(id_, state, bool(is_doubted), seconds(time) if time else 0, *target)
        for key, id_, state, is_doubted, time, *target in rows.fetchall()
    }


def _is_news(fit: Fit, decision: Decision) -> bool:
    """Whether staff could not know of it when they decided."""
    return fit.since > decision.time and fit.doubt in (None, "late", "several")


def _outcome(item: Read, fit: Fit | None, decision: Decision | None) -> tuple[Any, ...]:
    case = decision.case if decision else None
    if decision and decision.state == MATCHED:
        return MATCHED, decision.creation, decision.release, "decided", case
    if decision and decision.state == ELSEWHERE:
        # Money that has been shared out anew waits for staff. A later report need not.
        is_outdated = fit and not fit.doubt and decision.time < fit.since <= item.line.arrived
        if not is_outdated:
            return ELSEWHERE, None, None, "decided", case
    if not fit:
        return UNIDENTIFIED, None, None, None, case
    doubt = fit.doubt or ("doubted" if decision and decision.is_doubted else None)
    reason = f"doubt_{doubt}" if doubt else fit.reason
    return PROPOSED if doubt else MATCHED, fit.card.creation, fit.card.release, reason, case
