"""Writes contents to a mounted filesystem, from whatever copies are at hand."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import AbstractContextManager
from pathlib import Path

from tqdm import tqdm

from society_storage.checksums import Chunk
from society_storage.disk_record import ContentRecord
from society_storage.errors import DamagedFile
from society_storage.mending import chunks_beside, put_together

from . import volume
from .station import Station

# Gives the local paths of a content's copies.
Source = Callable[[ContentRecord], AbstractContextManager[Sequence[Path]]]


def write_contents(
    root: Path, contents: Sequence[ContentRecord], source: Source, station: Station | None
) -> list[str]:
    """Write each content that is not yet there unharmed. Return why some could not be."""
    failures = []
    total = sum(content.size for content in contents)
    with tqdm(desc="Writing", total=total, unit="B", unit_scale=True, disable=None) as progress:
        for content in contents:
            try:
                if not volume.holds(root, content):
                    write_content(root / volume.name_of(content), content, source, station)
            except DamagedFile as error:
                failures.append(f"{content.uuid}: {error}")
            progress.update(content.size)
    return failures


def write_content(
    destination: Path, content: ContentRecord, source: Source, station: Station | None
) -> None:
    with source(content) as paths:

        def known_chunks() -> Iterable[Sequence[Chunk]]:
            yield station.chunks(content.uuid) if station else []
            yield from chunks_beside(paths)

        put_together(destination, content.sha256, paths, known_chunks)
