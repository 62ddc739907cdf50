"""Finds a copy's damaged chunks, and puts a whole file together from damaged copies."""

import hashlib
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from . import durable
from .checksums import CHUNK_SIZE, Checksums, Chunk, read_chunks
from .errors import DamagedFile
from .paths import FileSet

Span = tuple[int, int]


def name_spans(spans: Sequence[Span], limit: int = 5) -> str:
    named = ", ".join(f"{begin}-{end}" for begin, end in spans[:limit])
    more = len(spans) - limit
    return f"bytes {named}" + (f" and {more} more chunks" if more > 0 else "")


def read_chunk(path: Path, chunk: Chunk) -> bytes | None:
    """Return a chunk's bytes if this copy has them unharmed."""
    try:
        with path.open("rb", buffering=0) as file:
            file.seek(chunk.begin)
            data = file.read(chunk.size)
    except OSError:
        return None
    return data if hashlib.sha256(data).hexdigest() == chunk.checksum else None


def damaged_chunks(path: Path, chunks: Iterable[Chunk]) -> list[Span]:
    return [(chunk.begin, chunk.end) for chunk in chunks if read_chunk(path, chunk) is None]


def put_together(
    destination: Path,
    sha256: str,
    sources: Sequence[Path],
    known_chunks: Callable[[], Iterable[Sequence[Chunk]]],
) -> None:
    """Write the file that has this hash, and its sidecars, or else raise DamagedFile.

    A whole copy is taken as it is. Only without one is `known_chunks` asked for lists of the
    file's chunks, of which any may be damaged too. No source is changed.
    """
    lost: list[Span] = []
    with durable.replacing(destination) as partial:
        for source in sources:
            if _copy(source, partial) and (sums := _read_back(partial)).sha256 == sha256:
                break
        else:
            for chunks in known_chunks():
                gaps = _join(chunks, sources, partial)
                if not gaps and (sums := _read_back(partial)).sha256 == sha256:
                    break
                lost = lost or gaps
            else:
                what = name_spans(lost) if lost and any(map(_exists, sources)) else "the file"
                raise DamagedFile(f"No copy at hand has {what} unharmed.")
        sums.save_beside(destination)


def chunks_beside(paths: Iterable[Path]) -> Iterable[Sequence[Chunk]]:
    """Yield the chunk lists of those copies whose sidecar can be read."""
    for path in paths:
        try:
            yield read_chunks(FileSet(path).checksums)
        except (DamagedFile, OSError):
            continue


def _exists(path: Path) -> bool:
    try:
        return path.exists()
    except OSError:
        return False


def _read_back(path: Path) -> Checksums:
    durable.forget_cached(path)
    return Checksums.of(path)


def _copy(source: Path, destination: Path) -> bool:
    """Return False if the source cannot be read. Trouble with the destination is raised."""
    try:
        reader = source.open("rb")
    except OSError:
        return False
    with reader, destination.open("wb") as writer:
        while True:
            try:
                data = reader.read(CHUNK_SIZE)
            except OSError:
                return False
            if not data:
                return True
            writer.write(data)


def _join(chunks: Sequence[Chunk], sources: Sequence[Path], destination: Path) -> list[Span]:
    gaps = []
    with destination.open("wb") as writer:
        for chunk in chunks:
            if data := next(filter(None, (read_chunk(path, chunk) for path in sources)), None):
                writer.write(data)
            else:
                gaps.append((chunk.begin, chunk.end))
    return gaps
