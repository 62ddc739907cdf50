"""Tells the index and the items what happens to artists, creations and releases."""

from contextvars import ContextVar
from typing import TYPE_CHECKING, Any

from trytond.model import ModelSQL
from trytond.modules.collecting_society.workflow.commits.committable import COMMITTED
from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction, without_check_access

from . import bulk, indexing, retrying
from .indexing import CARDS
from .items import CASES

_last_task: ContextVar[int | None] = ContextVar("last_task", default=None)


def _queue_retry(codes: list[str]) -> None:
    """A task takes all cards that are due, so the many steps of a deposit need only one."""
    Queue, transaction = Pool().get("ir.queue"), Transaction()
    task, waiting = _last_task.get(), "SELECT 1 FROM ir_queue WHERE id = ? AND dequeued_at IS NULL"
    is_ours = task in transaction.create_records.get(Queue.__name__, ())
    if not (is_ours and bulk.column(waiting, task)):
        cards = bulk.column(f"SELECT id FROM {CARDS} WHERE code IN ? LIMIT 1", codes)
        with transaction.reset_context():
            _last_task.set(Pool().get("royalties.usage.card").__queue__.try_due(cards)[0])


if TYPE_CHECKING:
    from trytond.modules.collecting_society.workflow.unclaimed.foreign import Foreign as Extended
else:
    Extended = object


class Indexed(Extended):
    __slots__ = ()

    @classmethod
    @without_check_access
    def on_published(cls, records: list[Any], revision: ModelSQL) -> None:
        super().on_published(records, revision)
        indexing.index(cls._table, map(int, records))
        _queue_retry([record.code for record in records])

    @classmethod
    def set_status(cls, records: list[Any], **values: object) -> None:
        super().set_status(records, **values)
        is_gone = values.get("hidden") or values.get("forfeited_revision")
        if records and (is_gone or values.get("commit_state", "committed") not in COMMITTED):
            with without_check_access():
                # Or a rejection for a typo would take back what its holders were credited.
                codes = [x.code for x in cls.browse(records) if is_gone or not x.distributed]
                if codes:
                    retrying.withdraw(codes)

    @classmethod
    def on_modification(cls, mode: str, records: list[Any], field_names: Any = None) -> None:
        super().on_modification(mode, records, field_names=field_names)
        if mode == "delete":
            with without_check_access():
                Pool().get("royalties.usage.card").remove([record.code for record in records])

    def absorb(self, duplicate: Any, reason: str) -> None:
        super().absorb(duplicate, reason)
        card = f"(SELECT id FROM {CARDS} WHERE code = ?)"
        if self.is_public:
            query = f"UPDATE {CASES} SET choice = {card} WHERE choice = {card}"
            bulk.execute(query, self.code, duplicate.code)


class Artist(Indexed, metaclass=PoolMeta):
    __name__ = "repertoire.artist"


class Creation(Indexed, metaclass=PoolMeta):
    __name__ = "repertoire.creation"

    @classmethod
    def on_published(cls, creations: list[Any], revision: Any) -> None:
        """Callers may name the argument, which the mixin calls otherwise."""
        super().on_published(creations, revision)


class Release(Indexed, metaclass=PoolMeta):
    __name__ = "repertoire.release"

    @classmethod
    def on_published(cls, releases: list[Any], revision: Any) -> None:
        """Callers may name the argument, which the mixin calls otherwise."""
        super().on_published(releases, revision)
