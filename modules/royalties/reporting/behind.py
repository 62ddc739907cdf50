"""The uses behind an amount."""

from fractions import Fraction

from sql import Null
from sql.aggregate import Count, Sum
from sql.conditionals import Coalesce
from trytond.model import ModelSQL, fields
from trytond.modules.collecting_society.common.values import Clause, Domain, Page
from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction

from ..common.amounts import from_units, plain
from ..usage.lines import MATCHED


def lines_query(allocation: ModelSQL) -> tuple:
    """Return the tables, the lines and items among them, and the condition."""
    pool, report = Pool(), allocation.report
    line, item = (pool.get(f"royalties.usage.{name}").__table__() for name in ("line", "item"))
    kind = "release" if allocation.release else "creation"
    named = pool.get(f"repertoire.{kind}").__table__()
    ids = named.select(named.id, where=named.code == (getattr(allocation, kind) or ""))
    where = (line.report == report.id) & (item.report == report.id) & (item.state == MATCHED)
    where &= getattr(item, kind).in_(ids)
    where &= Coalesce(line.country, report.country.code) == allocation.country
    if kind == "release":
        where &= item.creation == Null
    return line.join(item, condition=line.item == item.id), line, item, where


def uses_behind(allocation: ModelSQL, units: int, offset: int, limit: int) -> Page:
    """A line has its weight's part of the amount. A match that was undone has none."""
    tables, line, item, where = lines_query(allocation)
    cursor = Transaction().connection.cursor()
    cursor.execute(*tables.select(Count(line.id), Sum(line.weight), where=where))
    total, whole = cursor.fetchone()
    columns = (
        line.row,
        line.day,
        item.title,
        item.artist,
        line.count,
        line.milliseconds,
        line.weight,
    )
    cursor.execute(
        *tables.select(*columns, where=where, order_by=line.id, offset=offset, limit=limit)
    )
    items = [
        {"row": row, "day": day and str(day), "title": title, "artist": artist, "count": count}
        | {"seconds": time and round(time / 1000)}
        | {"amount": plain(from_units(round(Fraction(units * weight, int(whole) or 1))))}
        for row, day, title, artist, count, time, weight in cursor.fetchall()
    ]
    return {"total": total, "items": items}


class Line(metaclass=PoolMeta):
    __name__ = "royalties.usage.line"

    allocation = fields.Function(
        fields.Integer("Allocation", help="Only for searching."),
        "get_allocation",
        searcher="search_allocation",
    )

    def get_allocation(self, name: str) -> None:
        return None

    @classmethod
    def search_allocation(cls, name: str, clause: Clause) -> Domain:
        chosen = [("id", *clause[1:]), ("creation", "!=", None)]
        found: Domain = ["OR", ("id", "=", None)]
        for allocation in Pool().get("royalties.allocation").search(chosen, limit=100):
            tables, line, _, where = lines_query(allocation)
            found.append(("id", "in", tables.select(line.id, where=where)))
        return found
