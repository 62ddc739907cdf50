"""One change to the repertoire, however many records it writes.

Every create, write and delete of an object or of one of its parts runs inside `changing()`. When
the outermost one ends, each object that was touched is judged as a whole. So a rule holds on every
path, and a refusal takes back all of the change.

The state lives in this module, where no client can reach it: a context key would be theirs to set.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any

from trytond import backend
from trytond.modules.archiving.record_cache import forget_cached
from trytond.pool import Pool
from trytond.tools import grouped_slice
from trytond.transaction import Transaction, without_check_access

# Building a list of records takes Tryton time in the square of its length.
BATCH = 100


@dataclass
class Change:
    transaction: Any
    web_user: Any = None
    # By model and id, what `remember` returned before the first write.
    touched: dict[str, dict[int, Any]] = field(default_factory=lambda: defaultdict(dict))
    # The code of each object that another has replaced, and the code of that one.
    replaced: dict[str, str] = field(default_factory=dict)


_change: ContextVar[Change | None] = ContextVar("change", default=None)
_internal: ContextVar[bool] = ContextVar("internal", default=False)


@contextmanager
def changing(web_user: Any = None) -> Iterator[Change]:
    """Make all writes inside one change, in the name of this web user or else of the staff user."""
    transaction = Transaction()
    change = _change.get()
    if change and change.transaction is transaction:
        change.web_user = change.web_user or web_user
        yield change
        return
    change = Change(transaction, web_user)
    token = _change.set(change)
    try:
        with savepoint():
            yield change
            with without_check_access():
                while change.touched:
                    name, remembered = change.touched.popitem()
                    Pool().get(name).settle(change, remembered)
    finally:
        _change.reset(token)


def replaced_codes() -> dict[str, str]:
    change = _change.get()
    return change.replaced if change else {}


@contextmanager
def internally() -> Iterator[None]:
    """Allow writes that only the module's own methods make: states, revisions, distributions."""
    token = _internal.set(True)
    try:
        with without_check_access():
            yield
    finally:
        _internal.reset(token)


def is_internal() -> bool:
    return _internal.get()


@contextmanager
def savepoint() -> Iterator[None]:
    """Take back what was written inside, if an exception leaves it."""
    transaction = Transaction()
    cursor = transaction.connection.cursor()
    if backend.name == "sqlite" and not transaction.connection.in_transaction:
        # Releasing an outermost savepoint would commit. This also waits for other writers.
        cursor.execute("BEGIN IMMEDIATE")
        forget_cached()
    queues = (transaction.log_records, transaction.user_notifications, transaction.tasks)
    lengths = [len(queue) for queue in queues]
    deleted = {name: set(ids) for name, ids in transaction.delete_records.items()}
    cursor.execute("SAVEPOINT repertoire")
    try:
        yield
    except backend.DatabaseOperationalError:
        raise  # Tryton starts the whole transaction again.
    except Exception:
        cursor.execute("ROLLBACK TO SAVEPOINT repertoire")
        cursor.execute("RELEASE SAVEPOINT repertoire")
        for queue, length in zip(queues, lengths, strict=True):
            del queue[length:]
        transaction.delete_records.clear()
        transaction.delete_records.update(deleted)
        forget_cached()
        raise
    cursor.execute("RELEASE SAVEPOINT repertoire")


def batches(items: Iterable[Any], size: int = BATCH) -> Iterator[list[Any]]:
    """Yield lists that fit both Tryton's record cache and a query's parameters."""
    return (list(batch) for batch in grouped_slice(list(items), size))
