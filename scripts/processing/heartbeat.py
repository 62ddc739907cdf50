"""Renews the leases of a process's jobs, however long their stages take."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from society_storage.job_protocol import Job

from ..connection import Connection
from ..errors import CommandError

PAUSE_AFTER_FAULT = 2


class Heartbeat(threading.Thread):
    def __init__(self, server: Connection, worker: dict[str, str]) -> None:
        super().__init__(daemon=True)
        self._server, self._worker = server, worker
        self._leases: dict[int, str] = {}

    @contextmanager
    def keeping(self, job: Job) -> Iterator[None]:
        self._leases[job["id"]] = job["token"]
        try:
            yield
        finally:
            del self._leases[job["id"]]

    def _beat(self) -> float:
        """Return the seconds until the next one is due."""
        leases = list(self._leases.copy().items())
        return self._server.call("repertoire.job", "renew", self._worker, leases)

    def start(self) -> None:
        """Beat once before going on: a server that is not there at the start is a mistake."""
        self._pause = self._beat()
        super().start()

    def run(self) -> None:
        while True:
            time.sleep(self._pause)
            self._pause = PAUSE_AFTER_FAULT
            with suppress(CommandError):  # The worker's own calls report it.
                self._pause = self._beat()
