"""SHA-256 of whole files and of their 1 MiB chunks, and the two sidecars that store them."""

import csv
import hashlib
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from . import durable
from .errors import DamagedFile
from .paths import FileSet

CHUNK_SIZE = 1024 * 1024
ALGORITHM = "sha256"
HEADER = b"begin,end,algorithm,checksum\n"

_DIGEST = re.compile(r"[0-9a-f]{64}")
_OFFSET = re.compile(r"[0-9]{1,18}")


def is_digest(text: str) -> bool:
    return _DIGEST.fullmatch(text) is not None


class Chunk(NamedTuple):
    """The checksum of the bytes from `begin` to `end`, both included."""

    begin: int
    end: int
    checksum: str

    @classmethod
    def of(cls, begin: int, data: bytes) -> "Chunk":
        return cls(begin, begin + len(data) - 1, hashlib.sha256(data).hexdigest())

    @classmethod
    def from_row(cls, row: Sequence[str]) -> "Chunk":
        begin, end, algorithm, checksum = (cell.strip().lower() for cell in row)
        if not (_OFFSET.fullmatch(begin) and _OFFSET.fullmatch(end)):
            raise ValueError("begin and end must be whole numbers")
        if algorithm != ALGORITHM or not is_digest(checksum):
            raise ValueError("this is no SHA-256 checksum")
        chunk = cls(int(begin), int(end), checksum)
        if chunk.begin % CHUNK_SIZE or not 0 < chunk.size <= CHUNK_SIZE:
            raise ValueError("the chunk does not lie on 1 MiB borders")
        return chunk

    @property
    def size(self) -> int:
        return self.end - self.begin + 1

    @property
    def line(self) -> bytes:
        return f"{self.begin},{self.end},{ALGORITHM},{self.checksum}\n".encode()


def format_chunks(chunks: Iterable[Chunk]) -> bytes:
    return HEADER + b"".join(chunk.line for chunk in chunks)


def read_chunks(sidecar: Path) -> tuple[Chunk, ...]:
    """Read a `.checksums` file, whose rows must follow each other without a gap."""
    lines = sidecar.read_text(encoding="utf-8-sig", errors="replace").splitlines()
    if not lines or lines[0].strip() != HEADER.decode().strip():
        raise DamagedFile(f"{sidecar} lacks the header {HEADER.decode().strip()}.")
    chunks: list[Chunk] = []
    for number, line in enumerate(lines[1:], 2):
        if not line.strip():
            continue
        try:
            chunk = Chunk.from_row(next(csv.reader([line])))
            if chunk.begin != (chunks[-1].end + 1 if chunks else 0):
                raise ValueError("the chunk does not follow the one before it")
        except (ValueError, csv.Error) as error:
            raise DamagedFile(f"{sidecar} is damaged in line {number}: {error}.") from None
        chunks.append(chunk)
    return tuple(chunks)


def format_whole(sha256: str, name: str) -> bytes:
    return f"{sha256}  {name}\n".encode()


def read_whole(sidecar: Path) -> str:
    """Read a `.checksum` file."""
    words = sidecar.read_text(encoding="utf-8-sig", errors="replace").lower().split()
    if len(words) != 2 or not is_digest(words[0]):
        raise DamagedFile(f"{sidecar} is not one line as sha256sum writes it.")
    return words[0]


@dataclass(frozen=True)
class Checksums:
    """All that we know about a file's bytes."""

    sha256: str
    chunks: tuple[Chunk, ...]

    @classmethod
    def of(cls, path: Path) -> "Checksums":
        whole = hashlib.sha256()
        chunks: list[Chunk] = []
        with path.open("rb") as file:
            while data := file.read(CHUNK_SIZE):
                whole.update(data)
                chunks.append(Chunk.of(len(chunks) * CHUNK_SIZE, data))
        return cls(whole.hexdigest(), tuple(chunks))

    @classmethod
    def beside(cls, path: Path) -> "Checksums":
        """Read what a file's sidecars say."""
        files = FileSet(path)
        return cls(read_whole(files.checksum), read_chunks(files.checksums))

    @property
    def size(self) -> int:
        return self.chunks[-1].end + 1 if self.chunks else 0

    def verify(self, expected: Sequence[Chunk]) -> None:
        """Raise DamagedFile, naming the first bad chunk, unless these are the expected bytes."""
        size = expected[-1].end + 1 if expected else 0
        if size != self.size:
            raise DamagedFile(f"The file has {self.size} bytes, but had {size} when it arrived.")
        for found, chunk in zip(self.chunks, expected, strict=True):
            if found != chunk:
                raise DamagedFile(
                    f"Bytes {chunk.begin} to {chunk.end} have changed since the file arrived."
                )

    def save_beside(self, path: Path) -> None:
        files = FileSet(path)
        for sidecar, data in (
            (files.checksums, format_chunks(self.chunks)),
            (files.checksum, format_whole(self.sha256, path.name)),
        ):
            if not sidecar.exists() or sidecar.read_bytes() != data:
                durable.write(sidecar, data)
