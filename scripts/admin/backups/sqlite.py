"""A snapshot of a SQLite database, which keeps no writer waiting."""

import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path

from ...errors import CommandError
from .arrangement import Row
from .manifest import Facts

FILE = "database.sqlite"


@dataclass(frozen=True)
class Snapshot:
    connection: sqlite3.Connection

    def rows(self, query: str) -> Iterable[Row]:
        return self.connection.execute(query)

    def save(self, folder: Path) -> Facts:
        with closing(sqlite3.connect(folder / FILE)) as copy:
            self.connection.backup(copy)
            # One file, which can be read where nothing can be written.
            copy.execute("PRAGMA journal_mode = DELETE")
        return {"database": FILE}


@contextmanager
def snapshot(path: Path) -> Iterator[Snapshot]:
    try:
        with closing(sqlite3.connect(path, timeout=60, isolation_level=None)) as connection:
            connection.execute("BEGIN")
            # The first read fixes what a transaction sees.
            connection.execute("SELECT count(*) FROM sqlite_master").fetchall()
            yield Snapshot(connection)
    except sqlite3.Error as error:
        raise CommandError(f"Cannot copy {path}: {error}. Check both disks.") from None
