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
        # Some writers leave any byte there.
        if length % 2 and _is_whole_chunk(file, at + 1, order, size):
            at += 1


def _is_whole_chunk(file: BinaryIO, at: int, order: str, size: int) -> bool:
    file.seek(at)
    head = file.read(8)
    is_named = len(head) == 8 and head[:4].replace(b" ", b"").isalnum()
    return is_named and at + 8 + struct.unpack(f"{order}I", head[4:])[0] <= size


def atoms(file: BinaryIO, begin: int, end: int) -> Iterator[Chunk]:
    """Yield the atoms of an MP4 that lie side by side between these places."""
    for _ in range(MOST_CHUNKS):
        file.seek(begin)
        if begin + 8 > end or len(head := file.read(16)) < 8:
            return
        length, header = int.from_bytes(head[:4]) or end - begin, 8
        if length == 1:
            length, header = int.from_bytes(head[8:]), 16
        if length < header:
            return
        yield Chunk(head[4:8], begin + header, min(length, end - begin) - header)
        begin += length
