"""Keeps transactions on SQLite whole.

Every five minutes Tryton's cache borrows a transaction's own connection, switches it to autocommit,
and leaves it so. That transaction could then neither roll back nor keep others waiting.
"""

from typing import Any

from trytond import backend


def restore_borrowed_connections() -> None:
    Database = backend.Database
    get_connection, put_connection = Database.get_connection, Database.put_connection

    def lend(self: Any, autocommit: bool = False, **options: Any) -> Any:
        if autocommit and self._conn is not None:
            self.isolation_before = self._conn.isolation_level
        return get_connection(self, autocommit=autocommit, **options)

    def take_back(self: Any, connection: Any = None) -> None:
        if (before := vars(self).pop("isolation_before", None)) and self._conn is not None:
            self._conn.isolation_level = before
        put_connection(self, connection)

    if backend.name == "sqlite":
        Database.get_connection, Database.put_connection = lend, take_back
