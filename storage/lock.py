"""`.lock` files. The kernel holds the lock, so that of a dead process frees itself."""

import fcntl
import os
from pathlib import Path
from typing import Self

from . import durable


class Lock:
    """An acquired lock. Leaving its `with` block removes the file."""

    def __init__(self, path: Path, descriptor: int) -> None:
        self.path = path
        self._descriptor: int | None = descriptor

    @classmethod
    def attempt(cls, path: Path) -> Self | None:
        """Return the lock, or None if somebody else holds it."""
        try:
            return cls._acquire(path, fcntl.LOCK_NB)
        except BlockingIOError:
            return None

    @classmethod
    def wait_for(cls, path: Path) -> Self:
        return cls._acquire(path, 0)

    @classmethod
    def _acquire(cls, path: Path, flags: int) -> Self:
        durable.make_folder(path.parent)
        while True:
            descriptor = os.open(path, os.O_RDWR | os.O_CREAT, 0o666)
            try:
                fcntl.flock(descriptor, fcntl.LOCK_EX | flags)
            except BaseException:
                os.close(descriptor)
                raise
            # The last holder may have removed the file between our open and our flock.
            if os.fstat(descriptor).st_nlink:
                return cls(path, descriptor)
            os.close(descriptor)

    def release(self) -> None:
        if self._descriptor is not None:
            self.path.unlink(missing_ok=True)
            os.close(self._descriptor)
            self._descriptor = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.release()
