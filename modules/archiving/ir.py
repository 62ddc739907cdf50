from collections.abc import Iterator

from trytond import backend
from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction


class Cron(metaclass=PoolMeta):
    __name__ = "ir.cron"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.method.selection.append(("archiving.harddisk.test|remind", "Remind of Harddisk Tests"))

    @classmethod
    def __register__(cls, module: str) -> None:
        if backend.name == "postgresql":
            # A new database's statistics know of no tables, so Tryton's questions about foreign
            # keys would take seconds each. This class is the first that is registered.
            Transaction().connection.cursor().execute(
                "ANALYZE pg_class, pg_attribute, pg_constraint, pg_depend, pg_namespace"
            )
        super().__register__(module)


class Translation(metaclass=PoolMeta):
    __name__ = "ir.translation"

    @classmethod
    def __register__(cls, module: str) -> None:
        """Tryton makes its indexes last, and then drops this one as unknown.

        Until then, each record from XML would have it read all translations several times.
        """
        super().__register__(module)
        Transaction().connection.cursor().execute(
            "CREATE INDEX IF NOT EXISTS idx_ir_translation_while_loading"
            " ON ir_translation (name, type, res_id)"
        )


class Sequence(metaclass=PoolMeta):
    __name__ = "ir.sequence"

    def _get_many(self, n: int = 1) -> Iterator[str]:
        """On SQLite Tryton's lock does nothing, and two transactions would get one number."""
        if backend.name == "sqlite":
            Pool().get("archiving.turnstile").enter("sequences")
        return super()._get_many(n=n)


class StrictSequence(Sequence):
    __name__ = "ir.sequence.strict"
