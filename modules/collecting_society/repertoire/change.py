"""One change to the repertoire, however many records it writes.

Every create, write and delete of an object or of one of its parts runs inside `changing()`. When
the outermost one ends, each object that was touched is judged as a whole. So a rule holds on every
path, and a refusal takes back all of the change.

The state lives in this module, where no client can reach it: a context key would be theirs to set.
"""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any

from trytond.pool import Pool
from trytond.transaction import Transaction, without_check_access

from ..common.savepoints import savepoint
from ..common.values import WebUser


@dataclass
class Change:
    transaction: Transaction
    web_user: WebUser | None = None
    # By model and id, what `remember` returned before the first write.
    touched: dict[str, dict[int, Any]] = field(default_factory=lambda: defaultdict(dict))
    # The code of each object that another has replaced, and the code of that one.
    replaced: dict[str, str] = field(default_factory=dict)
    # The model and id of each object that existed before, and has got a further administrator.
    joined: set[tuple[str, int]] = field(default_factory=set)


_change: ContextVar[Change | None] = ContextVar("change", default=None)


@contextmanager
def changing(web_user: WebUser | None = None) -> Iterator[Change]:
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
