import logging
from collections.abc import Callable

from trytond.transaction import Transaction

logger = logging.getLogger(__name__)


class AfterCommit:
    """Acts outside the database only if the transaction goes through, and after it has."""

    def __init__(self, action: Callable[[], object]) -> None:
        self._action: Callable[[], object] | None = action
        Transaction().join(self)

    def tpc_finish(self, transaction: Transaction) -> None:
        action, self._action = self._action, None
        try:
            if action:
                action()
        except OSError as error:
            logger.error("%s", error)

    def tpc_abort(self, transaction: Transaction) -> None:
        self._action = None

    def tpc_begin(self, transaction: Transaction) -> None:
        """Tryton's data managers must have this method and the next two."""

    commit = tpc_vote = tpc_begin
