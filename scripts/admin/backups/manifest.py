"""The list of what a backup holds. Its checksum is written last, and marks the backup as whole."""

import hashlib
import json
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path, PurePosixPath
from typing import BinaryIO, NamedTuple, TypedDict

from society_storage import durable
from society_storage.checksums import CHUNK_SIZE, format_whole

from ...configuration import OWNER_ONLY
from ...errors import CommandError

FORMAT = 1
RELEASE = version("collecting-society")
NAME = "manifest.jsonl"
SEAL = f"{NAME}.checksum"
HOME = "home"


class Facts(TypedDict, total=False):
    """The manifest's first line."""

    release: str
    made: str
    database: str  # The name of its file.
    has_shards: bool


class Entry(NamedTuple):
    """A file, by its path in the backup."""

    path: str
    size: int
    sha256: str
    mode: int
    modified: int  # In nanoseconds. An upload expires by it.


def copy_and_hash(source: BinaryIO, destination: Path) -> tuple[int, str]:
    """Write a new file that only its owner can read. Return its size and checksum."""
    digest = hashlib.sha256()
    destination.touch(OWNER_ONLY, exist_ok=False)
    with destination.open("wb") as copy:
        while chunk := source.read(CHUNK_SIZE):
            digest.update(chunk)
            copy.write(chunk)
        return copy.tell(), digest.hexdigest()


@dataclass(frozen=True)
class Manifest:
    facts: Facts
    folders: list[str]
    entries: list[Entry]

    @property
    def is_of_this_release(self) -> bool:
        return self.facts["release"] == RELEASE

    def write(self, backup: Path) -> None:
        rows = [
            {"format": FORMAT, **self.facts},
            *({"folder": folder} for folder in self.folders),
            *(entry._asdict() for entry in self.entries),
        ]
        data = "".join(f"{json.dumps(row)}\n" for row in rows).encode()
        durable.write(backup / NAME, data, OWNER_ONLY)
        durable.write(backup / SEAL, _seal(data), OWNER_ONLY)

    @classmethod
    def read(cls, backup: Path) -> "Manifest":
        if not (backup / NAME).exists() or not (backup / SEAL).exists():
            raise CommandError(
                f"{backup} is an incomplete backup, or none: it lacks {NAME} or its checksum."
                " Take another backup."
            )
        data = (backup / NAME).read_bytes()
        if (backup / SEAL).read_bytes() != _seal(data):
            raise CommandError(
                f"{backup} is damaged: {NAME} does not match its checksum. Take another backup."
            )
        facts, *rows = map(json.loads, data.splitlines())
        if facts["format"] != FORMAT:
            raise CommandError(f"{backup} needs release {facts['release']}. Install that first.")
        folders = [row["folder"] for row in rows if "folder" in row]
        entries = [Entry(**row) for row in rows if "folder" not in row]
        for path in map(PurePosixPath, [*folders, *(entry.path for entry in entries)]):
            if path.is_absolute() or ".." in path.parts:
                raise CommandError(f"{backup} is damaged: it lists {path}. Take another backup.")
        return cls(facts, folders, entries)


def _seal(data: bytes) -> bytes:
    return format_whole(hashlib.sha256(data).hexdigest(), NAME)
