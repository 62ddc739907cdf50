import hashlib
import os
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple

from trytond.pool import PoolMeta
from trytond.transaction import Transaction

from society_storage.lock import Lock

from ..exceptions import IngestError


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
        with cls._holding_name(session.user, name):
            progress = cls._continue(session, name, size, key, begin, data)
            if progress is None and not begin:
                progress = cls.open(session, name, size, key).append(session, begin, data)
        if progress is None:
            raise IngestError("upload_gap", offset=0)
        return progress

    @classmethod
    def _continue(
        cls, session: Any, name: str, size: int, key: str | None, begin: int, data: bytes
    ) -> Progress | None:
        """Return None if the chunk belongs to no known upload."""
        alike = cls.of(session.user, ("name", "=", name), ("size", "=", size), ("key", "=", key))
        if len(alike) > 1:
            # A chunk does not say whose it is. It goes to the upload that its sender fed last.
            alike.sort(key=lambda each: (each.session == session.id, each.active_at), reverse=True)
        for upload in alike:
            if upload.content:
                if begin and upload.last_chunk == _mark(begin, data):
                    return Progress(size, upload.content)  # The last answer was lost.
            elif upload.partial.agrees_with(begin, data) or upload.offset == size:
                upload._take_up(session)
                return upload.append(session, begin, data)
            elif begin:
                # Two files share their beginning, so neither can be trusted any more.
                upload.abandon()
                break
        return None

    def _take_up(self, session: Any) -> None:
        if self.session != session.id:
            self.write([self], {"session": session.id})
            Transaction().commit()
        with suppress(FileNotFoundError):
            os.utime(self.partial.files.path, ns=(time.time_ns(),) * 2)

    @classmethod
    @contextmanager
    def _holding_name(cls, uploader: Any, name: str) -> Iterator[None]:
        transaction, path = Transaction(), cls.lock_of(uploader, name)
        transaction.commit()
        with Lock.wait_for(path):
            yield
            transaction.commit()

    @contextmanager
    def locked(self) -> Iterator[Any]:
        """Yield the upload as it is once nobody else writes to it."""
        with self._holding_name(self.uploader, self.name):
            found = self.search([("id", "=", self.id)])
            if not found:
                raise IngestError("upload_gap", offset=0)
            yield found[0]

    def append(self, session: Any, begin: int, data: bytes) -> Progress:
        """Store what is new in these bytes. The caller holds the lock."""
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
