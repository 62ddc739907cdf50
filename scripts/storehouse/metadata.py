"""The metadata partition: a tar archive, zeros, and in the last 512 bytes their checksum."""

import hashlib
import io
import json
import os
import tarfile
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from society_storage import durable
from society_storage.checksums import CHUNK_SIZE, format_whole
from society_storage.disk_record import DiskRecord
from society_storage.mending import Span

from ..errors import CommandError
from . import notes

FORMAT = 1
TRAILER = 512
RECORD, SUMS, HEADER_SUFFIX = "disk.json", "SHA256SUMS", ".luks-header"
# The archive is never larger, whatever the size of the partition.
ARCHIVE_LIMIT = 256 * 1024 * 1024
ROOM_FOR_TAR = 128 * 1024


@dataclass
class Metadata:
    is_sane: bool = False
    is_blank: bool = False
    is_ours: bool = False  # It was written by `finalize`, perhaps only in part.
    record: DiskRecord | None = None
    headers: list[bytes] = field(default_factory=list)


def header_name(partition_number: int) -> str:
    return f"partition-{partition_number}{HEADER_SUFFIX}"


def _trailer(sha256: str) -> bytes:
    return format_whole(sha256, "-").ljust(TRAILER, b"\0")


def write(device: Path, span: Span, record: DiskRecord, headers: Mapping[str, bytes]) -> list[str]:
    """Return the names of the LUKS headers that found no room."""
    size = span[1] - span[0] + 1 - TRAILER
    text = json.dumps(
        {"format": FORMAT, "harddisk": record.as_dict()}, indent=2, ensure_ascii=False
    )
    files = {"README.txt": notes.for_disk(record).encode(), RECORD: f"{text}\n".encode()}
    for name, header in headers.items():
        taken = sum(map(len, files.values())) + len(header) + ROOM_FOR_TAR
        if taken <= min(size, ARCHIVE_LIMIT):
            files[name] = header
    sums = b"".join(format_whole(hashlib.sha256(files[name]).hexdigest(), name) for name in files)
    archive = io.BytesIO()
    with tarfile.open(fileobj=archive, mode="w", format=tarfile.USTAR_FORMAT) as tar:
        # The sums come first: without a partition table, only the first megabytes are read.
        for name, data in ({SUMS: sums} | files).items():
            entry = tarfile.TarInfo(name)
            entry.size = len(data)
            tar.addfile(entry, io.BytesIO(data))
    if archive.tell() > size:
        raise CommandError(f"The metadata partition of {device} is too small. Prepare it anew.")
    archive.seek(0)
    digest = hashlib.sha256()
    with device.open("r+b") as file:
        file.seek(span[0])
        for begin in range(0, size, CHUNK_SIZE):
            block = archive.read(CHUNK_SIZE).ljust(min(CHUNK_SIZE, size - begin), b"\0")
            digest.update(block)
            file.write(block)
        file.write(_trailer(digest.hexdigest()))
    found = read(device, span)
    if not found.is_sane or found.record != record:
        raise CommandError(f"The metadata of {device} reads back changed. Replace the disk.")
    return [name for name in headers if name not in files]


def read(device: Path, span: Span) -> Metadata:
    """Of a damaged partition, return each part that still has its own checksum."""
    durable.forget_cached(device)
    size = span[1] - span[0] + 1 - TRAILER
    digest, archive, is_blank = hashlib.sha256(), io.BytesIO(), True
    with device.open("rb", buffering=0) as file:

        def bytes_at(begin: int, length: int) -> bytes:
            try:
                return os.pread(file.fileno(), length, span[0] + begin)
            except OSError:
                return b"\xff" * length

        for begin in range(0, size, CHUNK_SIZE):
            block = bytes_at(begin, min(CHUNK_SIZE, size - begin))
            digest.update(block)
            if block != bytes(len(block)):
                is_blank = False
                if begin < ARCHIVE_LIMIT:
                    archive.seek(begin)
                    archive.write(block + bytes(2 * TRAILER))
        found = Metadata(bytes_at(size, TRAILER) == _trailer(digest.hexdigest()), is_blank)
    files = _sound_files(archive)
    found.is_ours = notes.SIGNATURE in archive.getbuffer()[:CHUNK_SIZE].tobytes() or bool(files)
    found.headers = [data for name, data in files.items() if name.endswith(HEADER_SUFFIX)]
    if RECORD in files:
        plain = json.loads(files[RECORD])
        if plain["format"] > FORMAT:
            raise CommandError(f"{device} was finalized by a later version. Upgrade this one.")
        found.record = DiskRecord.from_dict(plain["harddisk"])
    return found


def _sound_files(archive: io.BytesIO) -> dict[str, bytes]:
    files = {}
    archive.seek(0)
    with suppress(tarfile.TarError), tarfile.open(None, "r:", archive, ignore_zeros=True) as tar:
        for entry in tar:
            if entry.isfile() and (reader := tar.extractfile(entry)):
                files[entry.name] = reader.read()
    sums = files.get(SUMS, b"")
    return {
        name: data
        for name, data in files.items()
        if name.isprintable() and format_whole(hashlib.sha256(data).hexdigest(), name) in sums
    }
