"""What Tryton's programs do while PostgreSQL is away, and once it is back."""

import logging

from trytond import backend, worker

logger = logging.getLogger(__name__)
# Seconds. psycopg would have a request wait for 30, and pause ever longer between its own tries.
PATIENCE = 5


def fail_quickly() -> None:
    get_connection = backend.Database.get_connection

    def impatiently(self: backend.Database, *arguments: object, **options: object) -> object:
        self._connpool.timeout = self._connpool.reconnect_timeout = PATIENCE
        return get_connection(self, *arguments, **options)

    if backend.name == "postgresql":
        backend.Database.get_connection = impatiently


def end_a_disconnected_queue_worker() -> None:
    """Tryton's would ask its dead connection for good. Its service starts it again."""
    pull = worker.Queue.pull

    def pull_or_end(self: worker.Queue, name: str | None = None) -> object:
        try:
            return pull(self, name)
        except backend.DatabaseOperationalError:
            if getattr(self.connection, "closed", False):
                logger.critical("The connection to the database is lost.")
                raise SystemExit(1) from None
            raise

    worker.Queue.pull = pull_or_end
