"""Copies a home's files while they move, and knows each again under a new path."""

import os
import shutil
import stat
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

from society_storage import durable
from society_storage.paths import LOCK_SUFFIX
from society_storage.stages import TEMPORARY, UNKNOWN

from ...errors import CommandError
from .manifest import Entry, copy_and_hash

# What is made again when needed, or belongs to a process that runs now.
LEFT_OUT = (".deep-check", ".mending*", ".restoring-*", "storage/.doorbell", "storage/cache")
GROWING = f"storage/{TEMPORARY}/"


class Stamp(NamedTuple):
    """Stays the same while a file is only moved."""

    name: str
    device: int
    inode: int
    size: int
    modified: int

    @classmethod
    def of(cls, path: Path, status: os.stat_result) -> "Stamp":
        return cls(path.name, status.st_dev, status.st_ino, status.st_size, status.st_mtime_ns)


Listing = dict[str, Stamp]
"""Files by their path in the home."""


@dataclass
class Collector:
    root: Path
    backup: Path
    outside: dict[str, Path]  # Folders that lie elsewhere, by their name in a restored home.
    left_out: tuple[str, ...]
    count_bytes: Callable[[int], object] = int
    seen: Listing = field(default_factory=dict)
    folders: set[str] = field(default_factory=set)
    broken_links: set[str] = field(default_factory=set)
    _copies: dict[Stamp, Entry] = field(default_factory=dict)

    @property
    def _pool(self) -> Path:
        return self.backup / "collected"

    def names(self) -> list[str]:
        return sorted({*os.listdir(self.root), *self.outside})

    def gather(self, *names: str) -> Listing:
        """List the files under these top names, in this order, and copy those that are new."""
        listing = {}
        for name in names:
            for path, stamp in self._walk(name, self.outside.get(name, self.root / name), ()):
                # An upload in progress would be copied anew each time.
                if kept := stamp if path.startswith(GROWING) else self.fetch(path, stamp):
                    listing[path] = kept
        return listing

    def fetch(self, path: str, stamp: Stamp) -> Stamp | None:
        """Copy a file, unless that is done. Return what was copied, or None if it has gone."""
        if stamp not in self._copies:
            name, _, below = path.partition("/")
            source = self.outside.get(name, self.root / name) / below
            try:
                file = source.open("rb")
            except FileNotFoundError:
                return None
            with file:
                status = os.fstat(file.fileno())
                stamp = Stamp.of(source, status)
                self._pool.mkdir(0o700, exist_ok=True)
                if stamp not in self._copies:
                    copy = self._pool / str(len(self._copies))
                    size, sha256 = copy_and_hash(file, copy)
                    mode = stat.S_IMODE(status.st_mode) & 0o777
                    place = str(copy.relative_to(self.backup))
                    self._copies[stamp] = Entry(place, size, sha256, mode, stamp.modified)
                    self.count_bytes(size)
        self.seen[path] = stamp
        return stamp

    def _walk(
        self, name: str, path: Path, above: tuple[tuple[int, int], ...]
    ) -> Iterator[tuple[str, Stamp]]:
        """Follow links: content/ or a storehouse may be one."""
        if path.name == "lost+found" or any(fnmatchcase(name, x) for x in self.left_out):
            return
        try:
            status = path.stat()
            inner = sorted(os.listdir(path)) if stat.S_ISDIR(status.st_mode) else None
        except FileNotFoundError:
            if path.is_symlink():
                self.broken_links.add(name)
            return
        if inner is None:
            if stat.S_ISREG(status.st_mode) and not _is_passing(name, status.st_size):
                yield name, Stamp.of(path, status)
        elif os.path.samestat(status, self.backup.stat()):
            raise CommandError(f"{path} is part of the home. Put the backup outside it.")
        elif (identity := (status.st_dev, status.st_ino)) not in above:
            self.folders.add(name)
            for each in inner:
                yield from self._walk(f"{name}/{each}", path / each, (*above, identity))

    def lay_out(self, plan: Listing, under: str) -> list[Entry]:
        """Put the planned copies in their places, and remove the others."""
        placed: dict[Stamp, Path] = {}
        for path, stamp in plan.items():
            destination = self.backup / under / path
            destination.parent.mkdir(parents=True, exist_ok=True)
            if stamp in placed:
                shutil.copy(placed[stamp], destination)
            else:
                placed[stamp] = (self.backup / self._copies[stamp].path).rename(destination)
        with suppress(FileNotFoundError):
            shutil.rmtree(self._pool)
        return [self._copies[plan[path]]._replace(path=f"{under}/{path}") for path in sorted(plan)]


def _is_passing(name: str, size: int) -> bool:
    if name.endswith(durable.PARTIAL_SUFFIX):
        return not name.startswith(f"storage/{UNKNOWN}/")
    return name.endswith(LOCK_SUFFIX) and not size
