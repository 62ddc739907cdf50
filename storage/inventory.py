"""What is known of the files of a deposit. The server and a dry run's client both take it."""

import hashlib
import re
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from . import formats, swhid
from .checksums import CHUNK_SIZE
from .errors import FormatError
from .tags import read_with_doubts

PACKAGING = "urn:collecting-society:packaging:inventory"
TABLE_SUFFIXES = (".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".ods")


def may_be_table(path: str) -> bool:
    return PurePosixPath(path).suffix.lower() in TABLE_SUFFIXES


def may_be_catalogue(path: str) -> bool:
    """Other modules read XML and CWR."""
    return may_be_table(path) or bool(re.search(r"(?i)\.(xml|v\d\d|sub|cwr|ack\d?)$", path))


@dataclass(frozen=True)
class Listed:
    path: str
    size: int
    executable: bool
    sha256: str
    blob: str
    format: str | None = None
    """One of `formats.FORMAT_NAMES`, if it can become a content."""
    mime_type: str | None = None
    tags: dict[str, str] = field(default_factory=dict)
    """As `tags.read_with_doubts` gives them."""

    @property
    def is_audio(self) -> bool:
        return self.format not in (None, formats.PDF.name)


def examine(file: Path, path: str, executable: bool) -> Listed:
    size = file.stat().st_size
    sha256, blob = hashlib.sha256(), swhid.hasher("blob", size)
    with file.open("rb") as opened:
        while data := opened.read(CHUNK_SIZE):
            sha256.update(data)
            blob.update(data)
    known = path, size, executable, sha256.hexdigest(), blob.hexdigest()
    try:
        found = formats.identify(file).format
    except FormatError:
        return Listed(*known)
    tags = {} if found == formats.PDF else read_with_doubts(file)
    return Listed(*known, found.name, found.mime_type, tags)
