"""What is known of a harddisk, in the one form that database, commands and metadata share."""

import re
import unicodedata
from dataclasses import asdict, dataclass, field
from typing import Any

from .checksums import Chunk

PURPOSE = "UCR"
SANE = "sane"
WRONG_DISK = "error_uuid"
LAYERS = ("partition", "raid", "raid_sub", "crypto", "lvm", "filesystem")
_SPELLED = re.compile(r"\[U\+(?!0*D[89A-F]..\]|0+\])([0-9A-F]{4,5})\]")


def read_sticker(text: str) -> str:
    """Return a name with the letters that its sticker gives by number, as in [U+6771]."""
    text = _SPELLED.sub(lambda letter: chr(int(letter[1], 16)), text.strip())
    return unicodedata.normalize("NFC", text)


@dataclass
class FilesystemRecord:
    partition_number: int
    raid_type: str
    raid_number: int
    raid_total: int
    uuids: dict[str, str]
    label: str | None = None
    # By layer. Those of lvm and filesystem count bytes in the opened LUKS volume, the others
    # on the disk.
    checksums: dict[str, Chunk] = field(default_factory=dict)


@dataclass
class DiskRecord:
    uuid_host: str
    uuid_harddisk: str
    filesystems: list[FilesystemRecord]
    name: str = ""
    storehouse: str = ""
    label: str = ""
    version: int = 1
    position: str | None = None
    finalized_at: str | None = None  # ISO 8601, in UTC
    checksum: Chunk | None = None  # Of all but the metadata partition.
    metadata_begin: int | None = None
    metadata_end: int | None = None

    def as_dict(self) -> dict[str, Any]:
        plain = asdict(self)
        plain["checksum"] = self.checksum and self.checksum._asdict()
        for entry, filesystem in zip(plain["filesystems"], self.filesystems, strict=True):
            entry["checksums"] = {name: c._asdict() for name, c in filesystem.checksums.items()}
        return plain

    @classmethod
    def from_dict(cls, plain: dict[str, Any]) -> "DiskRecord":
        filesystems = [
            FilesystemRecord(
                **entry | {"checksums": {n: Chunk(**c) for n, c in entry["checksums"].items()}}
            )
            for entry in plain["filesystems"]
        ]
        checksum = plain["checksum"] and Chunk(**plain["checksum"])
        values: dict[str, Any] = {"filesystems": filesystems, "checksum": checksum}
        return cls(**plain | values)

    def identity(self) -> list[object]:
        filesystems = [(each.partition_number, each.label, each.uuids) for each in self.filesystems]
        return [self.uuid_harddisk, self.storehouse, self.label, self.version, *filesystems]

    def all_checksums(self) -> list[object]:
        return [self.checksum, *(filesystem.checksums for filesystem in self.filesystems)]


@dataclass(frozen=True)
class ContentRecord:
    uuid: str
    size: int
    sha256: str
    name: str | None = None
    mime_type: str | None = None
