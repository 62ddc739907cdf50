"""Sums a report's matched lines by creation, country and stretch of days."""

from collections.abc import Iterable, Iterator
from datetime import date
from fractions import Fraction
from itertools import groupby, islice
from operator import itemgetter
from typing import NamedTuple

from sql import Cast, Null
from sql.aggregate import Sum
from sql.conditionals import Coalesce
from trytond.model import ModelSQL
from trytond.modules.collecting_society.workflow.holders.register import Source
from trytond.pool import Pool
from trytond.transaction import Transaction

from ...common.streaming import streamed
from ..lines import MATCHED
from ..matching import items
from ..matching.indexing import seconds
from .division import Divided, Division

CREATIONS_AT_ONCE = 500
# A creation's code, a country, a day, and a weight.
Cell = tuple[str, str | None, date | None, int | Fraction]


class Used(NamedTuple):
    country: str
    first: date
    last: date
    weight: int | Fraction


class Played(NamedTuple):
    """A creation in a report. `release` is the one that was sold as a whole, if any."""

    report: ModelSQL
    release: str | None
    divided: Divided
    cells: list[Cell]
    # The report's country, and its first and last day.
    frame: tuple[str, date, date]

    def uses(self) -> list[Used]:
        """Return a sum for each country and stretch of days. A line without a day has them all."""
        home, *period = self.frame
        sums: dict[tuple[str, int | None], list] = {}
        for _, country, day, weight in self.cells:
            key = country or home, self.divided.stretch(day) if day else None
            if key in sums:
                sums[key][-1] += weight
            else:
                sums[key] = [key[0], *((day, day) if day else period), weight]
        return [Used(*each) for each in sums.values()]


def weights_by_state(reports: list[ModelSQL]) -> dict[str, int]:
    item = Pool().get("royalties.usage.item").__table__()
    theirs = item.report.in_([report.id for report in reports] or [0])
    cursor = Transaction().connection.cursor()
    cursor.execute(*item.select(item.state, Sum(item.weight), where=theirs, group_by=item.state))
    return {state: int(weight or 0) for state, weight in cursor.fetchall()}


def _cells(report: ModelSQL, kind: str) -> Iterator[Cell]:
    pool = Pool()
    line, item = (pool.get(f"royalties.usage.{name}").__table__() for name in ("line", "item"))
    named = pool.get(f"repertoire.{kind}").__table__()
    where = (line.report == report.id) & (item.report == report.id) & (item.state == MATCHED)
    if kind == "release":
        where &= item.creation == Null
    columns = [getattr(item, kind), line.country, line.day]
    weight = Cast(Coalesce(Sum(line.weight), 0), "BIGINT").as_("weight")
    # Summed and sorted by the number, which is much quicker to compare than the code.
    sums = line.join(item, condition=line.item == item.id).select(
        *columns, weight, where=where & (columns[0] != Null), group_by=columns
    )
    query = sums.join(named, condition=getattr(sums, kind) == named.id).select(
        named.code, sums.country, sums.day, sums.weight, order_by=named.id
    )
    return streamed(query)


def _tracks(code: str, arrived: int) -> list[str]:
    """Members can read the lines, so a track that was added after the report gets nothing."""
    entry = Pool().get("repertoire.release").by_code(code).revision_entry
    lists = []  # The latest first.
    while entry:
        lists.append(sorted(each["creation"] for each in entry.read_facts()["tracks"]))
        is_known = lists[-1] and seconds(entry.revision.time) <= arrived
        entry = None if is_known else entry.previous
    if not any(lists):
        return []
    first = next(filter(None, reversed(lists)))
    return [track for track in lists[0] if track in first] or lists[0]


def _of_tracks(code: str, arrived: int, cells: list[Cell]) -> list[Cell]:
    """The tracks of a release that was sold as a whole weigh alike."""
    tracks = _tracks(code, arrived)
    parts = len(tracks) or 1
    return [(track, *x[1:3], Fraction(x[3], parts)) for track in tracks or [code] for x in cells]


def played_in(report: ModelSQL, division: Division) -> Iterator[Played]:
    yield from _played(report, division, None, _cells(report, "creation"))
    arrived = items.Source.of(report).arrived
    for code, cells in groupby(_cells(report, "release"), itemgetter(0)):
        yield from _played(report, division, code, _of_tracks(code, arrived, list(cells)))


def _played(
    report: ModelSQL, division: Division, release: str | None, cells: Iterable[Cell]
) -> Iterator[Played]:
    creations = ((code, list(own)) for code, own in groupby(cells, itemgetter(0)))
    frame = report.country.code, report.start_date, report.end_date
    while batch := list(islice(creations, CREATIONS_AT_ONCE)):
        sources = division.load([code for code, _ in batch])
        for code, own in batch:
            source = sources.get(code) or Source(code, code, "no_holder", None, {})
            yield Played(report, release, division.of(source, release), own, frame)
