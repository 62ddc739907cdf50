"""Keeps a RAID member's superblock in the form that every kernel takes.

Linux 6.19 stores a new array's logical block size in what was padding, and older kernels refuse a
member whose padding is not zero. mdadm has no option against it. With a zero there, both kinds
take the size from the disks.
"""

import os
import struct
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from society_storage import durable
from society_storage.mending import Span

from . import devices

# From struct mdp_superblock_1 in linux/raid/md_p.h.
START = struct.pack("<II", 0xA92B4EFC, 1)
OWN_SECTOR, CHECKSUM, DEVICES, BLOCK_SIZE, FIXED_PART = 144, 216, 220, 224, 256
SIZE, SECTOR = 4096, 512
# The head of the bitmap and the list of bad blocks lie this near.
SURROUNDINGS = 1024 * 1024


def _number(block: bytes, at: int, size: int = 4) -> int:
    return int.from_bytes(block[at : at + size], "little")


def _with_checksum(block: bytes) -> bytes:
    before, after = block[:CHECKSUM], block[CHECKSUM + 4 :]
    summed = (before + bytes(4) + after)[: FIXED_PART + 2 * _number(block, DEVICES)]
    total = sum(_number(summed, at) for at in range(0, len(summed), 4))
    return before + struct.pack("<I", (total + (total >> 32)) % 2**32) + after


def _correction(device: Path, span: Span) -> tuple[int, bytes] | None:
    """Return the place in the member and the right bytes, if a sound superblock needs them."""
    durable.forget_cached(device)
    sectors = (span[1] - span[0] + 1) // SECTOR
    with device.open("rb", buffering=0) as file:
        for sector in (8, 0, (sectors - 16) & ~7):  # The formats 1.2, 1.1 and 1.0.
            try:
                block = os.pread(file.fileno(), SIZE, span[0] + sector * SECTOR)
            except OSError:
                continue
            is_one = block.startswith(START) and _number(block, OWN_SECTOR, 8) == sector
            if is_one and _number(block, BLOCK_SIZE) and block == _with_checksum(block):
                cleared = block[:BLOCK_SIZE] + bytes(4) + block[BLOCK_SIZE + 4 :]
                return sector * SECTOR, _with_checksum(cleared)
    return None


def make_portable(device: Path, span: Span | None = None) -> None:
    """Correct a member that is not finalized, while its array is stopped."""
    span = span or (0, devices.size_of(device) - 1)
    if correction := _correction(device, span):
        place, block = correction
        with open(os.open(device, os.O_WRONLY | os.O_EXCL), "wb", 0) as file:
            os.pwrite(file.fileno(), block, span[0] + place)
            os.fsync(file.fileno())


@contextmanager
def portable_view(device: Path, span: Span) -> Iterator[tuple[Path, Span]]:
    """Yield the member or, as it must not change, a stand-in with no data that any kernel takes."""
    if not (correction := _correction(device, span)):
        yield device, span
        return
    (place, block), size = correction, span[1] - span[0] + 1
    begin = max(0, place - SURROUNDINGS)
    with tempfile.NamedTemporaryFile(dir=devices.RUN) as copy, device.open("rb", 0) as member:
        copy.truncate(size)
        length = min(size, place + SURROUNDINGS) - begin
        os.pwrite(copy.fileno(), os.pread(member.fileno(), length, span[0] + begin), begin)
        os.pwrite(copy.fileno(), block, place)
        yield Path(copy.name), (0, size - 1)
