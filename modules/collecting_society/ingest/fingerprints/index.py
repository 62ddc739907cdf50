"""The table that leads from a key to the recordings that have it.

It is no model: Tryton's own columns would nearly double its size. It has no unique key and a shard
column, as PostgreSQL needs for partitions on other servers.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from trytond import backend
from trytond.transaction import Transaction

from society_storage.fingerprints import Values

from ..exceptions import IndexUnavailable
from . import voting
from .voting import Integers

NAME = "repertoire_fingerprint_index"
# How many rows the keys have that have many. It is a day old at most, and only steers look-ups.
COMMON = "repertoire_fingerprint_common"
COLUMNS = "key INTEGER, fingerprint INTEGER, position INTEGER, shard SMALLINT"
KEYS_PER_QUERY = 20_000
COMMON_FROM = 16
ROWS_PER_KEY = 3
ROWS_FOR_ANY_PROBE = 4000


def _execute(statement: str, *parameters: object) -> Any:
    cursor = Transaction().connection.cursor()
    cursor.execute(statement, parameters)
    return cursor


def definitions(table: str) -> list[str]:
    """Return the statements that index one shard's table on PostgreSQL."""
    return [
        f"CREATE INDEX IF NOT EXISTS {table}_key ON {table} (key)",
        f"CREATE INDEX IF NOT EXISTS {table}_fingerprint ON {table} USING BRIN (fingerprint)",
    ]


def create() -> None:
    _execute(f"CREATE TABLE IF NOT EXISTS {COMMON} (key INTEGER PRIMARY KEY, count INTEGER)")
    if backend.name == "postgresql":
        _execute(f"CREATE TABLE IF NOT EXISTS {NAME} ({COLUMNS}) PARTITION BY LIST (shard)")
        _execute(f"CREATE TABLE IF NOT EXISTS {NAME}_0 PARTITION OF {NAME} FOR VALUES IN (0)")
        for statement in definitions(f"{NAME}_0"):
            _execute(statement)
    else:
        _execute(f"CREATE TABLE IF NOT EXISTS {NAME} ({COLUMNS})")
        _execute(f"CREATE INDEX IF NOT EXISTS {NAME}_key ON {NAME} (key)")


@contextmanager
def reaching_shards() -> Iterator[None]:
    """Tell a shard's fault from a conflict, which Tryton answers by trying again."""
    if backend.name != "postgresql":
        yield
        return
    import psycopg

    _execute("SAVEPOINT shards")
    try:
        yield
    except psycopg.Error as error:
        if error.sqlstate is None or error.sqlstate.startswith("40"):
            raise
        _execute("ROLLBACK TO SAVEPOINT shards")
        raise IndexUnavailable(" ".join(str(error.diag.message_primary).split())) from None
    _execute("RELEASE SAVEPOINT shards")


def _listed(numbers: Integers) -> str:
    # These are our own integers. As parameters they would cost more than the query.
    return ",".join(map(str, numbers.tolist()))


def _among(keys: Integers) -> Iterator[str]:
    for start in range(0, len(keys), KEYS_PER_QUERY):
        listed = _listed(keys[start : start + KEYS_PER_QUERY])
        yield f"key = ANY('{{{listed}}}')" if backend.name == "postgresql" else f"key IN ({listed})"


def _select(columns: list[str], table: str, keys: Integers) -> Integers:
    found = [np.zeros((0, len(columns)), np.int64)]
    for condition in _among(keys):
        rows = _execute(f"SELECT {', '.join(columns)} FROM {table} WHERE {condition}").fetchall()
        found.append(np.array(rows, np.int64).reshape(-1, len(columns)))
    return np.concatenate(found)


@reaching_shards()
def add(fingerprint: int, shard: int, values: Values) -> None:
    keys, positions = voting.keys(values, voting.INDEXED_EVERY)
    insert = f"INSERT INTO {NAME} SELECT key, {fingerprint:d}, position, {shard:d} FROM"
    if backend.name == "postgresql":
        arrays = (f"{{{_listed(column)}}}" for column in (keys, positions))
        _execute(f"{insert} UNNEST(%s::INTEGER[], %s::INTEGER[]) AS new (key, position)", *arrays)
    else:
        Transaction().connection.cursor().executemany(
            f"{insert} (SELECT ? AS key, ? AS position)",
            list(zip(keys.tolist(), positions.tolist(), strict=True)),
        )


@reaching_shards()
def remove(fingerprint: int, shard: int, values: Values) -> None:
    """Find the rows by their keys, which spares a second full index."""
    own = f"shard = {shard:d} AND fingerprint = {fingerprint:d}"
    for condition in _among(np.unique(voting.keys(values, voting.INDEXED_EVERY)[0])):
        _execute(f"DELETE FROM {NAME} WHERE {own} AND {condition}")


@reaching_shards()
def clear(after: int, last: int) -> None:
    """Remove the rows of all fingerprints whose ids lie in a range, whatever their keys."""
    _execute(f"DELETE FROM {NAME} WHERE fingerprint > {after:d} AND fingerprint <= {last:d}")


@reaching_shards()
def rows_with(keys: Integers) -> Integers:
    """Return key, fingerprint and position of the rows with these keys, from all shards at once."""
    return _select(["key", "fingerprint", "position"], NAME, keys)


def telling_keys(values: Values) -> Integers:
    """Return a probe's keys without the commonest, so that its cost hardly grows with the index."""
    keys = np.unique(voting.keys(values)[0])
    common = _select(["key", "count"], COMMON, keys)
    common = common[np.lexsort(common.T)]
    budget = max(ROWS_FOR_ANY_PROBE, ROWS_PER_KEY * len(keys))
    return np.setdiff1d(keys, common[np.cumsum(common[:, 1]) > budget, 0], assume_unique=True)


@reaching_shards()
def count_common_keys() -> None:
    if backend.name == "postgresql":
        # Each shard then counts its own rows, instead of sending them.
        _execute("SET LOCAL enable_partitionwise_aggregate = on")
    _execute(f"DELETE FROM {COMMON}")
    _execute(
        f"INSERT INTO {COMMON} SELECT key, SUM(count) FROM"
        f" (SELECT key, COUNT(*) AS count FROM {NAME} GROUP BY shard, key HAVING COUNT(*) > 1)"
        f" AS counted GROUP BY key HAVING SUM(count) >= {COMMON_FROM}"
    )
