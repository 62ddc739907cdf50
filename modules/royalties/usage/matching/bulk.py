"""SQL for thousands of rows at a time, the same on both databases.

In a query, `?` stands for a value and `IN ?` for a list of any length.
"""

import json
from collections.abc import Sequence
from typing import Any

from trytond import backend
from trytond.transaction import Transaction

from ...common.streaming import write_rows

Row = Sequence[Any]


def execute(query: str, *values: object) -> Any:
    cursor = Transaction().connection.cursor()
    is_list = [isinstance(value, list) for value in values]
    if backend.name == "postgresql":
        query = query.replace("%", "%%").replace("IN ?", "= ANY(?)").replace("?", "%s")
        # A prepared plan would date from when the tables were empty.
        return cursor.execute(query, values, prepare=False)
    query = query.replace("IN ?", "IN (SELECT value FROM json_each(?))")
    return cursor.execute(
        query, [json.dumps(x) if many else x for x, many in zip(values, is_list, strict=True)]
    )


def column(query: str, *values: object) -> list[Any]:
    return [row[0] for row in execute(query, *values).fetchall()]


def insert(table: str, names: Sequence[str], rows: Sequence[Row]) -> None:
    write_rows(table, names, rows)


def _as_table(types: dict[str, str]) -> str:
    """Return a query for rows that are given as one JSON text, which is the quickest to send."""
    if backend.name == "postgresql":
        cells = (f"(value->>{n})::{kind} AS {x}" for n, (x, kind) in enumerate(types.items()))
        return f"SELECT {', '.join(cells)} FROM jsonb_array_elements(?::jsonb)"
    cells = (f"json_extract(value, '$[{n}]') AS {name}" for n, name in enumerate(types))
    return f"SELECT {', '.join(cells)} FROM json_each(?)"


def insert_missing(table: str, types: dict[str, str], rows: Sequence[Row]) -> None:
    """Leave out the rows that a unique column already has."""
    query = f"INSERT INTO {table} ({', '.join(types)}) {_as_table(types)}"
    execute(f"{query} WHERE true ON CONFLICT DO NOTHING", json.dumps(rows))


def update(table: str, types: dict[str, str], rows: Sequence[Row]) -> None:
    """Each row has an id, and then a value for each of the columns."""
    if rows:
        changes = ", ".join(f"{name} = given.{name}" for name in types)
        given = _as_table({"id": "integer"} | types)
        query = f"UPDATE {table} SET {changes} FROM ({given}) AS given WHERE {table}.id = given.id"
        execute(query, json.dumps(rows))


def has_trigrams() -> bool:
    return backend.name == "postgresql" and bool(
        column("SELECT 1 FROM pg_extension WHERE extname = 'pg_trgm'")
    )
