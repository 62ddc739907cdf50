"""Keeps the end of what a program writes to its standard error."""

import os
import select
import threading

BYTES_KEPT = 2000
READ_SIZE = 65536


class ErrorStream:
    """Verdicts on files rest on this text, and sh's reader drops what it has not read in 2 s."""

    def __init__(self) -> None:
        reading, writing = os.pipe()
        os.set_blocking(reading, False)
        self._reader = open(reading, "rb", 0)  # noqa: SIM115
        self.writer = open(writing, "wb", 0)  # noqa: SIM115
        self._kept = b""
        self._reading = threading.Lock()
        threading.Thread(target=self._follow, daemon=True).start()

    def _follow(self) -> None:
        """Keep the pipe from filling up, until its last writer has closed it."""
        poll = select.poll()
        poll.register(self._reader, select.POLLIN)
        while poll.poll() and self._catch_up():
            pass
        with self._reading:
            self._reader.close()

    def _catch_up(self) -> bool:
        """Read all that is there, and say whether more may come."""
        with self._reading:
            if self._reader.closed:
                return False
            while data := self._reader.read(READ_SIZE):
                self._kept = (self._kept + data)[-BYTES_KEPT:]
            return data is None

    @property
    def text(self) -> str:
        self._catch_up()
        return self._kept.decode(errors="replace")
