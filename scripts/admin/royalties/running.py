from collections.abc import Callable
from typing import TypeVar

from society_storage.paths import Home

from ..database import in_transaction
from ..extensions import require_activated
from ..pool import Pool
from ..settings import database_name

Result = TypeVar("Result")


def as_the_server_would(home: Home, work: Callable[[Pool], Result]) -> Result:
    """Call `work(pool)` in a transaction, and then the tasks that it has queued."""
    require_activated(home, "royalties")
    from trytond.transaction import Transaction
    from trytond.worker import run_task

    result = in_transaction(home, work)
    while Transaction().tasks:
        run_task(database_name(home), Transaction().tasks.pop(0))
    return result
