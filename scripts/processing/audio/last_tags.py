"""Finds the tags that programs append to a file of any format. They are no sound, and no damage."""

import re
import struct
from typing import BinaryIO

from society_storage.formats import id3_size

LARGEST_APPENDED = 16 * 1024**2
_ID3 = re.compile(rb"ID3[\x02-\x04]\x00.[\x00-\x7f]{4}", re.DOTALL)


def read_at(file: BinaryIO, at: int, count: int) -> bytes:
    file.seek(max(0, at))
    return file.read(count)


def before_last_tags(file: BinaryIO, end: int) -> int:
    """Return where the tags begin that can be read backwards: ID3v1, Lyrics3 and APE."""
    if read_at(file, end - 128, 3) == b"TAG":
        end -= 128
    if lyrics := re.fullmatch(rb"(\d{6})LYRICS200", read_at(file, end - 15, 15)):
        end -= 15 + int(lyrics[1])
    footer = read_at(file, end - 32, 32)
    if footer.startswith(b"APETAGEX"):
        length, flags = struct.unpack("<12xI4xI8x", footer)
        end -= length + 32 * (flags >> 31)
    return max(0, end)


def before_all_tags(file: BinaryIO, size: int) -> int:
    """Also look for an ID3v2 tag, which is known by its reaching exactly to the end."""
    end = before_last_tags(file, size)
    start = max(0, end - LARGEST_APPENDED)
    tail = read_at(file, start, end - start)
    for tag in _ID3.finditer(tail):
        if tag.start() + id3_size(tag[0]) == len(tail):
            return start + tag.start()
    return end
