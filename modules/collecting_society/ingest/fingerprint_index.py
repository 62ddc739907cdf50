"""The table that leads from a key to the recordings that have it.

It is no model: Tryton's own columns would nearly double its size. It has no unique key and a shard
column, as PostgreSQL needs for partitions on other servers.
"""

import numpy as np
from sql import Table
from trytond import backend
from trytond.tools import grouped_slice
from trytond.transaction import Transaction

from society_storage.fingerprints import Values

from . import matching

NAME = "repertoire_fingerprint_index"
KEYS_PER_QUERY = 5000


def create() -> None:
    cursor = Transaction().connection.cursor()
    columns = "key INTEGER, fingerprint INTEGER, position INTEGER, shard SMALLINT"
    if backend.name == "postgresql":
        cursor.execute(f"CREATE TABLE IF NOT EXISTS {NAME} ({columns}) PARTITION BY LIST (shard)")
        cursor.execute(f"CREATE TABLE IF NOT EXISTS {NAME}_0 PARTITION OF {NAME} FOR VALUES IN (0)")
        cursor.execute(f"CREATE INDEX IF NOT EXISTS {NAME}_key ON {NAME}_0 (key)")
    else:
        cursor.execute(f"CREATE TABLE IF NOT EXISTS {NAME} ({columns})")
        cursor.execute(f"CREATE INDEX IF NOT EXISTS {NAME}_key ON {NAME} (key)")


def add(fingerprint: int, values: Values) -> None:
    keys, positions = matching.keys(values, matching.INDEXED_EVERY)
    mark = "%s" if backend.name == "postgresql" else "?"
    Transaction().connection.cursor().executemany(
        f"INSERT INTO {NAME} VALUES ({mark}, {fingerprint:d}, {mark}, 0)",
        list(zip(keys.tolist(), positions.tolist(), strict=True)),
    )


def remove(fingerprint: int, values: Values) -> None:
    """Find the rows by their keys, which spares a second index."""
    table = Table(NAME)
    cursor = Transaction().connection.cursor()
    keys = np.unique(matching.keys(values, matching.INDEXED_EVERY)[0]).tolist()
    for some in grouped_slice(keys, KEYS_PER_QUERY):
        cursor.execute(
            *table.delete(where=table.key.in_(list(some)) & (table.fingerprint == fingerprint))
        )


def hits(values: Values) -> matching.Integers:
    """Return key, fingerprint and position of each row that shares a key with these values."""
    cursor = Transaction().connection.cursor()
    found = [np.zeros((0, 3), np.int64)]
    for some in grouped_slice(np.unique(matching.keys(values)[0]).tolist(), KEYS_PER_QUERY):
        # The keys are our own integers. As parameters they would cost more than the query.
        listed = ",".join(map(str, some))
        cursor.execute(f"SELECT key, fingerprint, position FROM {NAME} WHERE key IN ({listed})")
        found.append(np.array(cursor.fetchall(), np.int64).reshape(-1, 3))
    return np.concatenate(found)
