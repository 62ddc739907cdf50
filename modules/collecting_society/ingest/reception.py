from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction

from society_storage.checksums import Chunk
from society_storage.lock import Lock

from .exceptions import IngestError


class Upload(metaclass=PoolMeta):
    """Takes the bytes of an upload, in whatever order and however often they come.

    These methods commit: the record must be there before its files are, and a lock must outlast
    the transaction that it guards.
    """

    __name__ = "repertoire.upload"

    @classmethod
    def receive_chunk(
        cls, session: Any, name: str, size: int, key: str | None, begin: int, data: bytes
    ) -> Any:
        """Add a chunk to the upload of that name, size and key, and return the upload."""
        alike = cls.of(session.user, ("name", "=", name), ("size", "=", size), ("key", "=", key))
        alike.sort(key=lambda upload: upload.session != session.id)
        unfinished = [upload for upload in alike if not upload.content]
        is_last = data and begin + len(data) == size
        if begin and is_last and alike and alike[0].content and alike[0]._ends_with(begin, data):
            return alike[0]  # The answer to the last chunk was lost.
        for upload in unfinished:
            with upload.locked() as current:
                if current.offset == size or current.partial.agrees_with(begin, data):
                    return current.append(session, begin, data)
                if begin:
                    # Two files share their beginning, so neither can be trusted any more.
                    current.abandon()
                    break
        if begin:
            raise IngestError("upload_gap", offset=0)
        with cls.open(session, name, size, key).locked() as current:
            return current.append(session, begin, data)

    def _ends_with(self, begin: int, data: bytes) -> bool:
        last = Pool().get("archiving.checksum").chunks_of(self.content)[-1]
        return last.begin < begin or Chunk.of(last.begin, data[last.begin - begin :]) == last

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

    def append(self, session: Any, begin: int, data: bytes) -> Any:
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
        if offset == self.size:
            self.complete()
        return self.__class__(self.id)
