"""A file that arrives in pieces, with the checksums taken while each was in memory."""

import os
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from itertools import count
from typing import BinaryIO

from . import durable
from .checksums import CHUNK_SIZE, HEADER, Chunk
from .paths import FileSet

LONGEST_ROW = 128


@dataclass(frozen=True)
class PartialUpload:
    """Bytes count once their row is in `.checksums`; whatever a crash left beyond is overwritten.

    The caller holds the lock.
    """

    files: FileSet

    @property
    def offset(self) -> int:
        """How many bytes have arrived."""
        last, _ = self._last_row()
        return last.end + 1 if last else 0

    def agrees_with(self, begin: int, data: bytes) -> bool:
        """Say whether these bytes equal those that have arrived at the same place."""
        overlap = data[: max(0, self.offset - begin)]
        if not overlap:
            return True
        with self.files.path.open("rb") as file:
            file.seek(begin)
            return file.read(len(overlap)) == overlap

    def append(self, data: bytes) -> list[tuple[Chunk, bytes]]:
        """Add bytes at the offset, and return the 1 MiB chunks that they lie in."""
        last, rows_end = self._last_row()
        begin = offset = last.end + 1 if last else 0
        with self._open(self.files.path) as file, self._open(self.files.checksums) as rows:
            if last and last.size < CHUNK_SIZE:
                begin, rows_end = last.begin, rows_end - len(last.line)
                file.seek(begin)
                data = file.read(last.size) + data
            pieces = [data[at : at + CHUNK_SIZE] for at in range(0, len(data), CHUNK_SIZE)]
            with ThreadPoolExecutor(1) as meanwhile:
                hashed = meanwhile.map(Chunk.of, count(begin, CHUNK_SIZE), pieces)
                file.truncate(offset)
                file.seek(offset)
                file.write(memoryview(data)[offset - begin :])
                file.flush()
                # A row must never reach the disk before its bytes do.
                os.fdatasync(file.fileno())
                chunks = list(hashed)
            rows.truncate(rows_end)
            rows.seek(rows_end)
            rows.write((b"" if rows_end else HEADER) + b"".join(chunk.line for chunk in chunks))
        return list(zip(chunks, pieces, strict=True))

    def sync(self) -> None:
        durable.sync(self.files.checksums)
        durable.sync(self.files.path)

    @staticmethod
    def _open(path: os.PathLike[str]) -> BinaryIO:
        return open(os.open(path, os.O_RDWR | os.O_CREAT, 0o666), "r+b")

    def _last_row(self) -> tuple[Chunk | None, int]:
        """Return the last whole row, and where it ends. With none, the upload starts again."""
        try:
            with self.files.checksums.open("rb") as rows:
                start = rows.seek(max(0, rows.seek(0, os.SEEK_END) - 3 * LONGEST_ROW))
                tail = rows.read()
            whole = tail[: tail.rindex(b"\n")]
            last = Chunk.from_row(whole.rpartition(b"\n")[2].decode().split(","))
            if last.end < self.files.path.stat().st_size and self._is_intact(last):
                return last, start + len(whole) + 1
        except (FileNotFoundError, ValueError):
            pass
        return None, 0

    def _is_intact(self, last: Chunk) -> bool:
        """An unfinished chunk is hashed again from the disk when it grows, so check it first."""
        if last.size == CHUNK_SIZE:
            return True
        with self.files.path.open("rb") as file:
            file.seek(last.begin)
            return Chunk.of(last.begin, file.read(last.size)) == last
