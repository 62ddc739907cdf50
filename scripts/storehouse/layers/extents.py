"""Where a file's bytes lie in its filesystem, so that it is hashed as the volume goes by."""

import fcntl
import os
import struct
from collections.abc import Iterable
from pathlib import Path

from society_storage.mending import Span

# From linux/fiemap.h.
FS_IOC_FIEMAP = 0xC020660B
REQUEST = struct.Struct("=QQLLLL")
EXTENT = struct.Struct("=QQQ16xL12x")
PLAIN_FLAGS = 0x1 | 0x1000  # The last extent, and a merged one.
AT_ONCE = 256


def places(root: Path, names: Iterable[str]) -> dict[str, list[Span]]:
    """Leave out the files that must be read in the usual way: with holes, or out of order."""
    found = {}
    for name in names:
        try:
            with (root / name).open("rb", buffering=0) as file:
                spans = _spans(file.fileno())
        except OSError:
            continue
        if spans:
            found[name] = spans
    return found


def _spans(descriptor: int) -> list[Span] | None:
    size, position = os.fstat(descriptor).st_size, 0
    spans: list[Span] = []
    while position < size:
        request = REQUEST.pack(position, size - position, 0, 0, AT_ONCE, 0)
        answer = bytearray(request + bytes(AT_ONCE * EXTENT.size))
        fcntl.ioctl(descriptor, FS_IOC_FIEMAP, answer)
        if not (count := REQUEST.unpack_from(answer)[3]):
            return None
        extents = answer[REQUEST.size : REQUEST.size + count * EXTENT.size]
        for logical, physical, length, flags in EXTENT.iter_unpack(extents):
            if logical != position or flags & ~PLAIN_FLAGS or (spans and physical <= spans[-1][1]):
                return None
            length = min(length, size - position)
            spans.append((physical, physical + length - 1))
            position += length
    return spans
