"""Writes a report's items and lines in bulk."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date

import numpy as np
from trytond import backend
from trytond.model import ModelSQL
from trytond.modules.archiving.record_cache import forget_cached
from trytond.modules.collecting_society.common.clock import now
from trytond.pool import Pool
from trytond.transaction import Transaction

from ..lines import UNIDENTIFIED
from ..reading.result import (
    COUNT,
    COUNTRY,
    DAY,
    MILLISECONDS,
    MUSIC,
    ROW,
    UNITS,
    UNKNOWN,
    Music,
    Reading,
    unpacked,
)
from ..reading.spool import Block
from . import partitions
from .weighing import WEIGHT, Weighed

ITEM_COLUMNS = ("report", "state", "create_date", "create_uid", "count", "weight", *Music._fields)
LINE_COLUMNS = ("report", "item", "year", "row", "day", "country", "count")
LINE_COLUMNS += ("milliseconds", "units", "weight")  # type: ignore[assignment]


def store(report: ModelSQL, reading: Reading, weighed: Weighed) -> None:
    pool = Pool()
    Item, Line = pool.get("royalties.usage.item"), pool.get("royalties.usage.line")
    first, last = report.start_date, report.end_date
    years = {day.year for day in weighed.days if first <= day <= last} | {first.year, last.year}
    partitions.provide(Line._table, years)
    same = report.id, UNIDENTIFIED, now(), Transaction().user
    # Where returns outweigh the sales, nobody is charged for it, and nobody pays.
    is_negative = weighed.weights < 0
    sums = zip(weighed.counts, np.maximum(weighed.weights, 0), reading.all_music(), strict=True)
    _insert(Item, ITEM_COLUMNS, ((*same, int(n), int(w), *music) for n, w, music in sums))
    ids = _ids_of_items(Item, report)

    def lines() -> Iterator[tuple[object, ...]]:
        for block in weighed.lines:
            block[is_negative[block[:, MUSIC]], WEIGHT] = 0
            yield from _rows(report, block, ids)

    _insert(Line, LINE_COLUMNS, lines())
    forget_cached()


def _ids_of_items(Item: type[ModelSQL], report: ModelSQL) -> Block:
    """They rise in the order in which the items were written."""
    item, cursor = Item.__table__(), Transaction().connection.cursor()
    cursor.execute(*item.select(item.id, where=item.report == report.id, order_by=item.id))
    return np.fromiter((id_ for (id_,) in cursor), np.int64)


def _rows(report: ModelSQL, block: Block, ids: Block) -> Iterator[tuple[object, ...]]:
    def optional(column: int) -> list[int | None]:
        return [None if value == UNKNOWN else value for value in block[:, column].tolist()]

    ordinals, letters = block[:, DAY].tolist(), block[:, COUNTRY].tolist()
    days = {n: None if n == UNKNOWN else date.fromordinal(n) for n in set(ordinals)}
    years = {n: (day or report.start_date).year for n, day in days.items()}
    countries = {n: unpacked(n) for n in set(letters)}
    return zip(
        [report.id] * len(block),
        ids[block[:, MUSIC]].tolist(),
        map(years.get, ordinals),
        block[:, ROW].tolist(),
        map(days.get, ordinals),
        map(countries.get, letters),
        block[:, COUNT].tolist(),
        optional(MILLISECONDS),
        optional(UNITS),
        block[:, WEIGHT].tolist(),
        strict=True,
    )


def _insert(
    Model: type[ModelSQL], columns: Sequence[str], rows: Iterable[tuple[object, ...]]
) -> None:
    cursor = Transaction().connection.cursor()
    target = f'"{Model._table}" (' + ", ".join(f'"{name}"' for name in columns) + ")"
    if backend.name == "postgresql":
        with cursor.copy(f"COPY {target} FROM STDIN") as copy:
            for row in rows:
                copy.write_row(row)
    else:
        cursor.executemany(f"INSERT INTO {target} VALUES ({', '.join('?' * len(columns))})", rows)
