"""Mends Tryton's SQLite connections: whole and durable transactions, and capitals beyond ASCII."""

from collections.abc import Callable
from sqlite3 import Connection
from weakref import WeakSet

from trytond import backend

Stored = str | bytes | float | None


def _on_each_new_connection(prepare: Callable[[Connection], object]) -> None:
    connect = backend.Database.connect
    # One from a pool is not new, and would have to compile all its statements again.
    prepared: WeakSet[Connection] = WeakSet()

    def connect_and_prepare(self: backend.Database) -> backend.Database:
        connect(self)
        if self._conn not in prepared:
            prepare(self._conn)
            prepared.add(self._conn)
        return self

    if backend.name == "sqlite":
        backend.Database.connect = connect_and_prepare


def sync_each_commit() -> None:
    """With Tryton's setting, a power cut could take the records of files that have moved on."""
    _on_each_new_connection(lambda new: new.execute("PRAGMA synchronous = FULL"))


def know_all_capitals() -> None:
    """Searches that ignore case go through UPPER, which in SQLite leaves "ł" as it is."""

    def upper(text: Stored) -> Stored:
        return text.upper() if isinstance(text, str) else text

    _on_each_new_connection(lambda new: new.create_function("upper", 1, upper, deterministic=True))


def restore_borrowed_connections() -> None:
    """Every five minutes Tryton's cache switches a transaction's own connection to autocommit.

    Left so, that transaction could neither roll back nor keep others waiting.
    """
    Database = backend.Database
    get_connection, put_connection = Database.get_connection, Database.put_connection

    def lend(self: backend.Database, autocommit: bool = False, **options: object) -> Connection:
        if autocommit and self._conn is not None:
            self.isolation_before = self._conn.isolation_level
        return get_connection(self, autocommit=autocommit, **options)

    def take_back(self: backend.Database, connection: Connection | None = None) -> None:
        if (before := vars(self).pop("isolation_before", None)) and self._conn is not None:
            self._conn.isolation_level = before
        put_connection(self, connection)

    if backend.name == "sqlite":
        Database.get_connection, Database.put_connection = lend, take_back
