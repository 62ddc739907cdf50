"""Turns a folder into the bodies of a deposit's requests."""

import base64
import hashlib
import json
import os
import stat
import unicodedata
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import IO, NamedTuple

from tqdm import tqdm

from society_storage import inventory
from society_storage.checksums import CHUNK_SIZE
from society_storage.clutter import is_clutter

from ..errors import Refused
from .sending import display_name

PART_SIZE = 256 * 1024**2
# At most what a ZIP adds to a file, apart from its name.
ZIP_OVERHEAD = 300


class Found(NamedTuple):
    file: Path
    name: str
    size: int
    executable: bool


def files_of(folder: Path, prefix: str = "") -> Iterator[Found]:
    for entry in sorted(folder.iterdir()):
        name, status = prefix + display_name(entry.name), entry.lstat()
        if is_clutter(entry.name):
            continue
        if stat.S_ISDIR(status.st_mode):
            yield from files_of(entry, f"{name}/")
        elif stat.S_ISREG(status.st_mode):
            yield Found(entry, name, status.st_size, bool(status.st_mode & stat.S_IXUSR))
        else:
            raise Refused(f"{name}: This is a link, or no file. Put the file itself in its place.")


def check_limits(files: list[Found], limits: dict[str, int]) -> None:
    """The server would refuse the same, but only after it has all been sent."""
    remedy = "Make several deposits of it."
    if len(files) > limits["files"]:
        raise Refused(f"The folder has more than {limits['files']} files. {remedy}")
    if sum(found.size for found in files) > limits["size"]:
        raise Refused(f"The folder holds more than {limits['size']} bytes. {remedy}")
    paths = set()
    for found in files:
        # In a later part, the second would silently replace the first.
        if (path := unicodedata.normalize("NFC", found.name.replace("\\", "/"))) in paths:
            raise Refused(
                f"{found.name}: Another file has this name, spelled otherwise. Rename one."
            )
        paths.add(path)
        if _packed_size(found) > limits["request"]:
            raise Refused(f"{found.name}: The server takes no file over {limits['request']} bytes.")


def _packed_size(found: Found) -> int:
    return found.size + 2 * len(found.name.encode()) + ZIP_OVERHEAD


def in_parts(files: list[Found], largest: int) -> list[list[Found]]:
    parts: list[list[Found]] = []
    room = 0
    for found in files:
        if _packed_size(found) > room:
            parts.append([])
            room = min(PART_SIZE, largest)
        parts[-1].append(found)
        room -= _packed_size(found)
    return parts


def pack(files: list[Found], target: IO[bytes]) -> None:
    """Recordings hardly compress, so they are only stored."""
    with zipfile.ZipFile(target, "w") as archive:
        for found in files:
            info = zipfile.ZipInfo(found.name)
            info.external_attr = (0o100755 if found.executable else 0o100644) << 16
            with found.file.open("rb") as source, archive.open(info, "w", force_zip64=True) as part:
                while data := source.read(CHUNK_SIZE):
                    part.write(data)
    target.flush()


def announce(files: list[Found], largest_table: int) -> bytes:
    """Return what a dry run needs: the tables, and what is known of each file."""
    listed, tables = [], {}
    for found in tqdm(files, "Reading", unit="file", leave=False, disable=None):
        listed.append(inventory.examine(found.file, found.name, found.executable))
        if inventory.may_be_catalogue(found.name) and found.size <= largest_table:
            tables[listed[-1].sha256] = base64.b64encode(found.file.read_bytes()).decode()
    return json.dumps({"files": list(map(vars, listed)), "tables": tables}).encode()


class Body:
    """A file that can be sent again from its start, and moves a progress bar as it goes."""

    def __init__(self, file: IO[bytes], bar: tqdm) -> None:
        self.file, self.bar, self.start = file, bar, bar.n
        self.size = os.fstat(file.fileno()).st_size

    def __len__(self) -> int:
        return self.size

    def _pieces(self) -> Iterator[bytes]:
        self.file.seek(0)
        return iter(lambda: self.file.read(CHUNK_SIZE), b"")

    def __iter__(self) -> Iterator[bytes]:
        self.bar.update(self.start - self.bar.n)
        for data in self._pieces():
            yield data
            self.bar.update(len(data))

    def md5(self) -> str:
        digest = hashlib.md5(usedforsecurity=False)
        for data in self._pieces():
            digest.update(data)
        return digest.hexdigest()
