import logging
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from sql import Conflict
from sql.functions import CurrentTimestamp
from trytond import backend, config
from trytond.model import ModelSQL, Unique, fields
from trytond.transaction import Transaction, TransactionError

from .record_cache import forget_cached

logger = logging.getLogger(__name__)

PATIENCE = 60
SERIALIZATION_FAILURE = "40001"


class _MissedTurn(TransactionError, backend.DatabaseOperationalError):
    """Another transaction has passed since this one began, so this one's snapshot is out of date.

    On PostgreSQL every wait at a turnstile ends so. As a plain conflict it would use up one of a
    few retries, each after a pause in which the next transaction slips in. Tryton answers a
    `TransactionError` by starting again at once.
    """

    def fix(self, extras: dict[str, Any]) -> None:
        now = time.monotonic()
        since, count = extras.get("_missed_turns", (now, 0))
        if count >= config.getint("database", "retry") and now - since >= PATIENCE:
            # Tryton logs nothing that is raised here.
            logger.warning("Gave up after %i tries: %s", count + 1, self)
            raise backend.DatabaseOperationalError(*self.args) from self
        extras["_missed_turns"] = since, count + 1


@contextmanager
def waiting_in_turn(place: str) -> Iterator[None]:
    """Put this around a write whose purpose is to wait for other transactions."""
    try:
        yield
    except backend.DatabaseOperationalError as error:
        if getattr(error, "sqlstate", None) == SERIALIZATION_FAILURE:
            raise _MissedTurn(f"others keep passing {place}") from error
        raise


class Turnstile(ModelSQL):
    """Lets transactions that decide about the same thing pass one at a time.

    Tryton's `lock()` does nothing on SQLite. Writing a shared row works on both databases: the
    later transaction waits, and on PostgreSQL Tryton then runs it again on fresh data.
    """

    __name__ = "archiving.turnstile"

    name = fields.Char("Name", required=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [
            ("name_unique", Unique(table, table.name), "archiving.msg_turnstile_name_unique"),
        ]

    @classmethod
    def enter(cls, name: str) -> None:
        """Call this before reading what the decision depends on."""
        table = cls.__table__()
        touch = Conflict(
            table,
            indexed_columns=[table.name],
            columns=[table.write_date],
            values=[CurrentTimestamp()],
        )
        with waiting_in_turn(f'the turnstile "{name}"'):
            Transaction().connection.cursor().execute(
                *table.insert([table.name], [[name]], on_conflict=touch)
            )
        # On SQLite, what was read before the wait may be out of date.
        forget_cached()
