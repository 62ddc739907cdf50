"""Ogg's pages: where files were joined, and whether any page is lost."""

import re
import struct
import zlib
from collections.abc import Iterator
from itertools import islice
from typing import BinaryIO

from .last_tags import read_at

# Each costs two program starts. Any further ones are read as part of the last.
MOST_LINKS = 1000
LAST_PAGE = 4
BLOCK = 1024 * 1024
LONGEST_HEADER = 27 + 255
# It is marked as the first, has no place in time, and the number 0.
_FIRST_PAGE = re.compile(rb"OggS\0\x02\0{8}....\0{4}", re.DOTALL)
_MATCHED = 22
_MIRRORED = bytes(int(f"{byte:08b}"[::-1], 2) for byte in range(256))


def page_length(page: bytes) -> int:
    segments = int.from_bytes(page[26:27])
    return 27 + segments + sum(page[27 : 27 + segments])


def _has_right_crc(page: bytes) -> bool:
    """It is zlib's, with the bits in the other order and none inverted."""
    covered = (page[:22] + bytes(4) + page[26:]).translate(_MIRRORED)
    crc = zlib.crc32(covered, 0xFFFFFFFF) ^ 0xFFFFFFFF
    return crc.to_bytes(4).translate(_MIRRORED) == page[22:26]


def lacks_pages(file: BinaryIO, at: int, size: int) -> bool:
    """Say whether a page of the first stream is missing, or fails its checksum."""
    stream, expected = read_at(file, at + 14, 4), 0
    while at < size:
        page = read_at(file, at, page_length(read_at(file, at, LONGEST_HEADER)))
        if not page.startswith(b"OggS") or not _has_right_crc(page):
            return True
        flags, serial, number = struct.unpack_from("<5xB8x4sI", page)
        if serial == stream:
            if number != expected or flags & LAST_PAGE:
                return number != expected
            expected += 1
        at += len(page)
    return False


def links(file: BinaryIO, begin: int, size: int) -> list[tuple[int, int]]:
    """Return where each joined file begins and ends. ffmpeg would set up only for the first."""
    starts = [begin, *islice(_later_starts(file, begin, size), MOST_LINKS - 1)]
    return list(zip(starts, [*starts[1:], size], strict=True))


def _later_starts(file: BinaryIO, begin: int, size: int) -> Iterator[int]:
    """Search, since tags or damage may break the row of pages."""
    following = begin
    for block in range(begin, size, BLOCK):
        for page in _FIRST_PAGE.finditer(read_at(file, block, BLOCK + _MATCHED - 1)):
            # Streams that play together have their first pages side by side.
            if (at := block + page.start()) != following:
                yield at
            following = at + page_length(read_at(file, at, LONGEST_HEADER))
