"""Moves files to unknown/ that lie in a stage folder without a valid content."""

import itertools
import logging
from collections.abc import Iterator
from pathlib import Path

from society_storage.durable import PARTIAL_SUFFIX
from society_storage.lock import Lock
from society_storage.paths import CHECKSUM_SUFFIX, CHECKSUMS_SUFFIX, LOCK_SUFFIX, FileSet, Home
from society_storage.stages import PIPELINE, UNKNOWN

from ..connection import Connection

logger = logging.getLogger(__name__)

PATHS_PER_CALL = 500
COMPANIONS = (CHECKSUM_SUFFIX, CHECKSUMS_SUFFIX, LOCK_SUFFIX, PARTIAL_SUFFIX)


def sweep(home: Home, server: Connection, worker: dict[str, str]) -> None:
    server.call("repertoire.job", "tidy", worker)
    for path in home.storage.glob(f"*/*/*{LOCK_SUFFIX}"):
        if left_by_the_dead := Lock.attempt(path):
            left_by_the_dead.release()
    files = _staged_files(home)
    while batch := list(itertools.islice(files, PATHS_PER_CALL)):
        names = {_name(home, path): path for path in batch}
        for name in server.call("repertoire.job", "strays", worker, list(names)):
            try:
                _set_aside(home, server, worker, FileSet(names[name]))
            except OSError as error:
                logger.warning("Cannot move %s to %s/: %s", name, UNKNOWN, error)


def _name(home: Home, path: Path) -> str:
    """A stray's name may hold anything, and the server takes only printable text."""
    return ascii(path.relative_to(home.storage).as_posix())[1:-1]


def _staged_files(home: Home) -> Iterator[Path]:
    for stage in PIPELINE:
        folder = home.storage / stage.source
        for path in itertools.chain(folder.glob("*"), folder.glob("*/*")):
            if path.is_file() and not path.name.endswith(COMPANIONS):
                yield path


def _set_aside(home: Home, server: Connection, worker: dict[str, str], files: FileSet) -> None:
    lock = Lock.attempt(files.lock)
    if lock is None:
        return
    with lock:
        name = _name(home, files.path)
        # It may have moved on between the listing and the first answer.
        if not server.call("repertoire.job", "strays", worker, [name]) or not files.path.exists():
            return
        below = Path(*files.path.relative_to(home.storage).parts[1:])
        destination = _free_place(home.storage / UNKNOWN / below)
        files.move_to(destination)
        elsewhere = [home.storage / stage.source / below for stage in PIPELINE]
        is_only_copy = not any(x.exists() for x in (*elsewhere, home.closed(below.name).path))
        new_name = _name(home, destination.path)
        server.call("repertoire.job", "mark_unknown", worker, name, new_name, is_only_copy)
        logger.warning("%s has no valid content, and is now %s", name, new_name)


def _free_place(path: Path) -> FileSet:
    numbered = (path.with_name(f"{path.name}-{number}") for number in itertools.count(2))
    candidates = map(FileSet, itertools.chain([path], numbered))
    return next(files for files in candidates if not any(x.exists() for x in files.members))
