"""Reads and writes more rows than fit into memory."""

from collections.abc import Iterable, Iterator, Sequence
from uuid import uuid4

from sql import Select
from trytond import backend
from trytond.transaction import Transaction


def allow_memory() -> None:
    """Let PostgreSQL sort and hash a large report in memory, until the transaction ends."""
    if backend.name == "postgresql":
        Transaction().connection.execute("SET LOCAL work_mem = '128MB'")


def streamed(query: Select, size: int = 5000) -> Iterator[tuple]:
    """Yield its rows without holding them all. Other queries may run meanwhile."""
    connection = Transaction().connection
    if backend.name == "postgresql":
        # PostgreSQL takes a report that is new for empty, and would join each row with each.
        connection.execute("SET LOCAL enable_nestloop = off; SET LOCAL cursor_tuple_fraction = 1")
        allow_memory()
        cursor = connection.cursor(uuid4().hex)
        cursor.execute(*query)
        connection.execute("SET LOCAL enable_nestloop TO DEFAULT")
    else:
        cursor = connection.cursor()
        cursor.execute(*query)
    while rows := cursor.fetchmany(size):
        yield from rows
    cursor.close()


def target(table: str, columns: Sequence[str]) -> str:
    """Return what follows COPY or INSERT INTO."""
    return f'"{table}" (' + ", ".join(f'"{name}"' for name in columns) + ")"


def write_rows(table: str, columns: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Nothing that yields the rows may use the database."""
    cursor, into = Transaction().connection.cursor(), target(table, columns)
    if backend.name == "postgresql":
        with cursor.copy(f"COPY {into} FROM STDIN") as copy:
            for row in rows:
                copy.write_row(row)
    else:
        cursor.executemany(f"INSERT INTO {into} VALUES ({', '.join('?' * len(columns))})", rows)
