"""Takes back a part of a transaction: its rows, and all that was to follow from them."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from trytond import backend
from trytond.modules.archiving.record_cache import forget_cached
from trytond.transaction import Transaction, TransactionError

# Tryton answers these by starting the transaction again, so whoever catches all lets them pass.
RETRIED = (backend.DatabaseOperationalError, TransactionError)


@contextmanager
def savepoint() -> Iterator[None]:
    """Take back what was written inside, if an exception leaves it."""
    transaction = Transaction()
    cursor = transaction.connection.cursor()
    if backend.name == "sqlite" and not transaction.connection.in_transaction:
        # Releasing an outermost savepoint would commit. This also waits for other writers.
        cursor.execute("BEGIN IMMEDIATE")
        forget_cached()
    restore_pending = _note_pending(transaction)
    cursor.execute("SAVEPOINT repertoire")
    try:
        yield
    except backend.DatabaseOperationalError:
        raise  # Tryton starts the whole transaction again.
    except Exception:
        cursor.execute("ROLLBACK TO SAVEPOINT repertoire")
        cursor.execute("RELEASE SAVEPOINT repertoire")
        restore_pending()
        forget_cached()
        raise
    cursor.execute("RELEASE SAVEPOINT repertoire")


def _note_pending(transaction: Transaction) -> Callable[[], None]:
    """Return a function that puts back what Tryton keeps beside the database until it commits."""
    managers = transaction._datamanagers
    joined = len(managers)
    lists = [transaction.log_records, transaction.user_notifications, transaction.tasks]
    # A later mail joins the queue of the manager that an earlier one has made.
    lists += [each.queue for each in managers if isinstance(getattr(each, "queue", None), list)]
    lengths = [len(each) for each in lists]
    created = {name: len(ids) for name, ids in transaction.create_records.items()}
    sets = [transaction.delete_records, transaction.check_warnings]
    copies = [{key: set(ids) for key, ids in each.items()} for each in sets]

    def restore() -> None:
        while len(managers) > joined:
            managers.pop().tpc_abort(transaction)
        for each, length in zip(lists, lengths, strict=True):
            del each[length:]
        for name, ids in transaction.create_records.items():
            del ids[created.get(name, 0) :]
        for each, copy in zip(sets, copies, strict=True):
            each.clear()
            each.update(copy)

    return restore
