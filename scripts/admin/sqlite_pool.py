"""Keeps SQLite connections from one transaction to the next.

Tryton opens one for each, four for a call, and SQLite then parses the whole schema. Import this
once Tryton is configured, and only in a process that neither forks nor moves the database's file.
"""

import sqlite3
from collections import defaultdict, deque
from contextlib import suppress
from typing import Self
from weakref import WeakSet

from trytond import backend
from trytond.backend.sqlite import database

MOST_IDLE = 8
_idle: defaultdict[str, deque["Connection"]] = defaultdict(deque)


class Connection(database.SQLiteConnection):
    def __init__(self, *arguments: object, **options: object) -> None:
        super().__init__(*arguments, **options, check_same_thread=False)
        self._cursors: WeakSet[sqlite3.Cursor] = WeakSet()

    def cursor(self) -> sqlite3.Cursor:
        self._cursors.add(cursor := super().cursor())
        return cursor

    def reset(self) -> None:
        """A cursor with unread rows would show the next transaction the data of this one's time."""
        while self._cursors:
            with suppress(KeyError):
                self._cursors.pop().close()
        self.rollback()


class Database(database.Database):
    _conn: Connection | None = None
    # Tryton's cache borrows the connection of a running transaction.
    _borrowers = 0

    def connect(self) -> Self:
        if self._conn is None:
            with suppress(IndexError):
                self._conn = _idle[self.name].pop()
        return super().connect()

    def get_connection(self, *arguments: object, **options: object) -> Connection:
        connection = super().get_connection(*arguments, **options)
        self._borrowers += 1
        return connection

    def put_connection(self, connection: Connection | None = None) -> None:
        super().put_connection(connection)
        self._borrowers -= 1
        if self._borrowers or self.name == ":memory:" or len(_idle[self.name]) >= MOST_IDLE:
            return
        if kept := self._conn:
            self._conn = None
            kept.reset()
            _idle[self.name].append(kept)


def install() -> None:
    if backend.name == "sqlite":
        database.SQLiteConnection, backend.Database = Connection, Database


def close_idle() -> None:
    """The last connection to close moves the write-ahead log into the database's file."""
    for connections in list(_idle.values()):
        with suppress(IndexError):
            while True:
                connections.pop().close()
