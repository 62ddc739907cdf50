from sql import Conflict
from sql.functions import CurrentTimestamp
from trytond.model import ModelSQL, Unique, fields
from trytond.transaction import Transaction

from .record_cache import forget_cached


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
        Transaction().connection.cursor().execute(
            *table.insert([table.name], [[name]], on_conflict=touch)
        )
        # On SQLite, what was read before the wait may be out of date.
        forget_cached()
