import hashlib
import os
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple

from trytond.pool import PoolMeta
from trytond.transaction import Transaction

from society_storage.lock import Lock

from .exceptions import IngestError


def _mark(begin: int, data: bytes) -> str:
    return f"{begin} {hashlib.sha256(data).hexdigest()}"


class Progress(NamedTuple):
    offset: int
    content: Any
    """None until the last byte is there."""


class Upload(metaclass=PoolMeta):
    """Takes the bytes of an upload, in whatever order and however often they come.

    These methods commit: the record must be there before its files are, and a lock must outlast
    the transaction that it guards.
    """

    __name__ = "repertoire.upload"

    @classmethod
    def receive_chunk(
        cls, session: Any, name: str, size: int, key: str | None, begin: int, data: bytes
    ) -> Progress:
        """Add a chunk to the upload of that name, size and key."""
        alike = cls.of(session.user, ("name", "=", name), ("size", "=", size), ("key", "=", key))
        # A chunk does not say whose it is. It goes to the upload that its sender fed last.
        alike.sort(
            key=lambda upload: (upload.session == session.id, upload.active_at), reverse=True
        )
        for upload in alike:
            if upload.content:
                if begin and upload.last_chunk == _mark(begin, data):
                    return Progress(size, upload.content)  # The last answer was lost.
                continue
            with upload.locked() as current:
                if current.offset == size or current.partial.agrees_with(begin, data):
                    current._take_up(session)
                    return current.append(session, begin, data)
                if begin:
                    # Two files share their beginning, so neither can be trusted any more.
                    current.abandon()
                    break
        if begin:
            raise IngestError("upload_gap", offset=0)
        with cls.open(session, name, size, key).locked() as current:
            return current.append(session, begin, data)

    def _take_up(self, session: Any) -> None:
        if self.session != session.id:
            self.write([self], {"session": session.id})
            Transaction().commit()
        with suppress(FileNotFoundError):
            os.utime(self.partial.files.path, ns=(time.time_ns(),) * 2)

    @contextmanager
    def locked(self) -> Iterator[Any]:
        """Yield the upload as it is once nobody else writes to it."""
        transaction = Transaction()
        path = self.partial.files.lock
        transaction.commit()
        with Lock.wait_for(path):
            found = self.search([("id", "=", self.id)])
            if not found:
                raise IngestError("upload_gap", offset=0)
            yield found[0]
            transaction.commit()

    def append(self, session: Any, begin: int, data: bytes) -> Progress:
        """Store what is new in these bytes. The caller is inside `locked`."""
        offset = self.offset
        if begin > offset:
            raise IngestError("upload_gap", offset=offset)
        if begin + len(data) > self.size:
            raise IngestError("upload_too_long", size=self.size)
        if new := data[offset - begin :]:
            chunks = self.partial.append(new)
            offset += len(new)
            session.count_collisions(self.name, chunks)
        if offset < self.size:
            return Progress(offset, None)
        is_first_time = not self.content
        self.complete()
        if is_first_time and begin + len(data) == self.size:
            self.write([self], {"last_chunk": _mark(begin, data)})
        return Progress(offset, self.content)
