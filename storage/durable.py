"""Writes and moves that survive a power cut: sync the file, rename it, sync the folder."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

PARTIAL_SUFFIX = ".partial"


def sync(path: Path) -> None:
    """Flush a file's bytes, or a folder's entries, to the disk."""
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def make_folder(folder: Path) -> None:
    if folder.is_dir():
        return
    make_folder(folder.parent)
    folder.mkdir(exist_ok=True)
    sync(folder.parent)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a path to write to, which becomes `path` whole or not at all.

    Its name is fixed, so the next try cleans up after a crash. The caller keeps other writers out.
    """
    make_folder(path.parent)
    partial = path.with_name(path.name + PARTIAL_SUFFIX)
    partial.unlink(missing_ok=True)
    try:
        yield partial
        sync(partial)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
    sync(path.parent)


def write(path: Path, data: bytes, mode: int = 0o666) -> None:
    with replacing(path) as partial:
        descriptor = os.open(partial, os.O_WRONLY | os.O_CREAT | os.O_EXCL, mode)
        with open(descriptor, "wb") as file:
            file.write(data)


def move(pairs: Iterable[tuple[Path, Path]]) -> None:
    """Rename each source to its destination, in order. Nothing is ever overwritten."""
    folders: dict[Path, None] = {}
    for source, destination in pairs:
        if destination.exists():
            raise FileExistsError(f"Cannot move {source}: {destination} is already there.")
        make_folder(destination.parent)
        source.rename(destination)
        folders |= {destination.parent: None, source.parent: None}
    for folder in folders:
        sync(folder)


def forget_cached(path: Path) -> None:
    """Make the next read of a file come from the disk, not from memory."""
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
        if hasattr(os, "posix_fadvise"):
            os.posix_fadvise(descriptor, 0, 0, os.POSIX_FADV_DONTNEED)
    finally:
        os.close(descriptor)
