"""Sums a report's matched lines by creation, country and stretch of days, with their parts."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from fractions import Fraction
from itertools import groupby, islice
from operator import itemgetter
from typing import NamedTuple

from sql import Null
from sql.aggregate import Sum
from trytond.model import ModelSQL
from trytond.modules.collecting_society.workflow.holders.register import Source
from trytond.pool import Pool
from trytond.transaction import Transaction

from ...common.streaming import streamed
from ..lines import MATCHED
from .division import Division, Part

CREATIONS_AT_ONCE = 500
# A creation's code, a country, a day, and a weight.
Cell = tuple[str, str | None, date | None, int | Fraction]


class Used(NamedTuple):
    source: Source
    country: str
    weight: int | Fraction
    parts: list[Part]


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
    columns = [named.code, line.country, line.day]
    tables = line.join(item, condition=line.item == item.id)
    tables = tables.join(named, condition=getattr(item, kind) == named.id)
    query = tables.select(*columns, Sum(line.weight), where=where, group_by=columns)
    query.order_by = named.code
    return (
        (code, country, day, int(weight or 0)) for code, country, day, weight in streamed(query)
    )


def _of_tracks(report: ModelSQL) -> Iterator[Cell]:
    """The tracks of a release that was sold as a whole weigh alike."""
    Release = Pool().get("repertoire.release")
    for code, cells in groupby(_cells(report, "release"), itemgetter(0)):
        entry, sums = Release.by_code(code).revision_entry, list(cells)
        tracks = [track["creation"] for track in entry.read_facts()["tracks"]] if entry else []
        for track in tracks or [code]:
            yield from ((track, *x[1:3], Fraction(x[3], len(tracks) or 1)) for x in sums)


def uses_in(report: ModelSQL, division: Division) -> Iterator[Used]:
    period, home = (report.start_date, report.end_date), report.country.code
    for cells in (_cells(report, "creation"), _of_tracks(report)):
        creations = ((code, list(own)) for code, own in groupby(cells, itemgetter(0)))
        while batch := list(islice(creations, CREATIONS_AT_ONCE)):
            sources = division.load([code for code, _ in batch])
            for code, own in batch:
                source = sources.get(code) or Source(code, code, "no_holder", None, {})
                divided = division.of(source)
                weights: dict[tuple[str, int | None], int | Fraction] = defaultdict(int)
                days = {}
                for _, country, day, weight in own:
                    key = country or home, day and divided.stretch(day)
                    weights[key] += weight
                    days[key] = (day, day) if day else period
                for key, weight in weights.items():
                    yield Used(source, key[0], weight, divided.parts(key[0], *days[key]))
