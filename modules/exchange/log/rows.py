"""A file may have a hundred thousand works, so what is kept of each is read and written in SQL."""

from collections.abc import Iterable, Iterator, Sequence

from sql import Expression, Select, Table
from trytond.model import ModelSQL
from trytond.modules.archiving.record_cache import forget_cached
from trytond.modules.collecting_society.common.values import Values
from trytond.modules.royalties.common.streaming import write_rows
from trytond.transaction import Transaction


def fetched(query: Select) -> list[tuple]:
    cursor = Transaction().connection.cursor()
    cursor.execute(*query)
    return cursor.fetchall()


def among(column: Expression, values: Iterable[object]) -> Expression:
    """PostgreSQL takes no empty list."""
    return column.in_(list(set(values) - {None}) or [None])


def paged(
    table: Table, columns: Sequence[Expression], where: Expression, size: int, after: int = 0
) -> Iterator[list[tuple]]:
    """Yield pages of rows that begin with their id. Other queries may run between them."""
    while rows := fetched(
        table.select(
            table.id, *columns, where=where & (table.id > after), order_by=table.id, limit=size
        )
    ):
        yield rows
        after = rows[-1][0]


def insert(Model: type[ModelSQL], vlist: Sequence[Values]) -> None:
    """All have the same keys."""
    if vlist:
        write_rows(Model._table, list(vlist[0]), ([x[name] for name in vlist[0]] for x in vlist))
        forget_cached()


def update(Model: type[ModelSQL], by_id: dict[int, Values]) -> None:
    """All have the same keys."""
    if by_id:
        table, names = Model.__table__(), list(next(iter(by_id.values())))
        columns = [getattr(table, name) for name in names]
        query, _ = table.update(columns, [""] * len(names), where=table.id == 0)
        rows = [(*(values[name] for name in names), id_) for id_, values in by_id.items()]
        Transaction().connection.cursor().executemany(query, rows)
        forget_cached()


def update_where(table: Table, where: Expression, **values: object) -> None:
    columns = [getattr(table, name) for name in values]
    Transaction().connection.cursor().execute(
        *table.update(columns, list(values.values()), where=where)
    )
    forget_cached()


def delete_where(table: Table, where: Expression) -> None:
    Transaction().connection.cursor().execute(*table.delete(where=where))
    forget_cached()
