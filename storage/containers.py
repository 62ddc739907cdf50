"""Finds the parts of an audio file that are not sound."""

import io
import struct
from collections.abc import Iterator
from typing import BinaryIO, NamedTuple

MOST_CHUNKS = 10_000


class Window(io.RawIOBase):
    """A file without what stands before its format begins."""

    def __init__(self, file: BinaryIO, offset: int) -> None:
        self._file, self._offset = file, offset
        file.seek(offset)

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def readinto(self, buffer: memoryview) -> int:  # type: ignore[override]
        data = self._file.read(len(buffer))
        buffer[: len(data)] = data
        return len(data)

    def seek(self, position: int, whence: int = io.SEEK_SET) -> int:
        shift = self._offset if whence == io.SEEK_SET else 0
        return self._file.seek(position + shift, whence) - self._offset


class Chunk(NamedTuple):
    name: bytes
    begin: int
    length: int
    """Never past the end of the file, whatever its header says."""


def chunks(file: BinaryIO, offset: int) -> Iterator[Chunk]:
    """Yield the chunks of a WAV or AIFF, and in place of a list of tags, the tags."""
    size = file.seek(0, io.SEEK_END)
    file.seek(offset)
    order = ">" if file.read(4) in (b"RIFX", b"FORM") else "<"
    at, long_length = offset + 12, 0
    for _ in range(MOST_CHUNKS):
        file.seek(at)
        head = file.read(28)
        # A chunk of odd length should be followed by a zero, which not every writer knows.
        padding = min(len(head) - len(head.lstrip(b"\0")), 4)
        at, head = at + padding, head[padding:]
        if len(head) < 8 or not all(32 <= byte < 127 for byte in head[:4]):
            return
        name, length = struct.unpack(f"{order}4sI", head[:8])
        if name == b"LIST" and head[8:12] == b"INFO":
            at += 12
            continue
        if name == b"ds64":
            long_length = int.from_bytes(head[16:24], "little")
        if name == b"data" and long_length:
            length = long_length
        yield Chunk(name, at + 8, min(length, size - at - 8))
        at += 8 + length
