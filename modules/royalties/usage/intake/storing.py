"""Writes a report's items and lines in bulk."""

from collections.abc import Callable, Iterable, Iterator
from datetime import date

import numpy as np
from trytond import backend
from trytond.model import ModelSQL
from trytond.modules.archiving.record_cache import forget_cached
from trytond.modules.collecting_society.common.clock import now
from trytond.pool import Pool
from trytond.transaction import Transaction

from ...common.streaming import target, write_rows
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
# With their sizes in bytes. A country's two letters are packed into one number.
LINE_COLUMNS = {"report": 4, "item": 4, "year": 4, "row": 4, "day": 4, "country": 2}
LINE_COLUMNS |= dict.fromkeys(("count", "milliseconds", "units", "weight"), 8)
FIRST_DAY = date(2000, 1, 1).toordinal()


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
    write_rows(Item._table, ITEM_COLUMNS, ((*same, int(n), int(w), *music) for n, w, music in sums))
    ids = _ids_of_items(Item, report)

    def blocks() -> Iterator[list[Block]]:
        for block in weighed.lines:
            block[is_negative[block[:, MUSIC]], WEIGHT] = 0
            yield _columns(report, block, ids)

    if backend.name == "postgresql":
        _copy_lines(Line, blocks())
    else:
        write_rows(
            Line._table, list(LINE_COLUMNS), (row for each in blocks() for row in _rows(each))
        )
    forget_cached()


def _ids_of_items(Item: type[ModelSQL], report: ModelSQL) -> Block:
    """They rise in the order in which the items were written."""
    item, cursor = Item.__table__(), Transaction().connection.cursor()
    cursor.execute(*item.select(item.id, where=item.report == report.id, order_by=item.id))
    return np.fromiter((id_ for (id_,) in cursor), np.int64)


def _columns(report: ModelSQL, block: Block, ids: Block) -> list[Block]:
    days = block[:, DAY]
    distinct, at = np.unique(days, return_inverse=True)
    years = [(report.start_date if n == UNKNOWN else date.fromordinal(n)).year for n in distinct]
    own = [np.full(len(block), report.id), ids[block[:, MUSIC]], np.array(years)[at]]
    return own + [block[:, n] for n in (ROW, DAY, COUNTRY, COUNT, MILLISECONDS, UNITS, WEIGHT)]


def _rows(columns: list[Block]) -> Iterator[tuple[object, ...]]:
    readers: dict[str, Callable[[int], object]] = {"day": date.fromordinal, "country": unpacked}

    def values(name: str, column: Block) -> list[object]:
        read = readers.get(name, int)
        return [None if value == UNKNOWN else read(value) for value in column.tolist()]

    return zip(*map(values, LINE_COLUMNS, columns), strict=True)


def _copy_lines(Line: type[ModelSQL], blocks: Iterable[list[Block]]) -> None:
    """In PostgreSQL's binary format, which NumPy writes many times faster than Python rows."""
    statement = f"COPY {target(Line._table, list(LINE_COLUMNS))} FROM STDIN (FORMAT BINARY)"
    with Transaction().connection.cursor().copy(statement) as copy:
        copy.write(b"PGCOPY\n\xff\r\n\0" + bytes(8))
        for columns in blocks:
            copy.write(_binary(columns))
        copy.write(b"\xff\xff")


def _binary(columns: list[Block]) -> bytes:
    """A row is its number of fields, then each field's size and bytes. NULL has the size -1."""
    always = np.ones(len(columns[0]), bool)
    parts = [(np.full(len(always), len(columns), ">i2"), always)]
    for (name, size), column in zip(LINE_COLUMNS.items(), columns, strict=True):
        is_known = column != UNKNOWN
        values = column - FIRST_DAY if name == "day" else column
        parts.append((np.where(is_known, size, -1).astype(">i4"), always))
        parts.append((values.astype(f">i{size}"), is_known))
    octets = np.hstack([part.view(np.uint8).reshape(len(always), -1) for part, _ in parts])
    are_kept = np.hstack([kept[:, None].repeat(part.itemsize, 1) for part, kept in parts])
    return bytes(octets[are_kept].tobytes())
