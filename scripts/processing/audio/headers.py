"""What a file's own structure says about where it should end. ffmpeg stops without a word."""

import os
import struct
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO, NamedTuple

from society_storage import mpeg
from society_storage.formats import Identified

# Programs that write to a pipe cannot come back to the header, and leave such a length in it.
PLACEHOLDERS = (range(0x7E000000, 0x80001000), range(0xFFFFF000, 2**32))
# Some writers count the header as sound.
SLACK = 1024
LAST_PAGE = 4
MOST_CHUNKS = 10_000


class Properties(NamedTuple):
    channels: int
    sample_rate: int
    sample_width: int | None
    declared_length: float | None


@dataclass(frozen=True)
class Structure:
    is_cut_off: bool = False
    options: tuple[str, ...] = ()
    """What ffmpeg must be told, to read on where the header says that the sound ends."""
    begin: int | None = None
    end: int = 0
    """The part of the file to show it, if not all."""
    may_be_cut_off: bool = True
    """False if a length that is too great can only be an error in the header."""
    states_length: bool = True
    """False where ffprobe can only guess it."""
    has_md5: bool = False
    properties: Properties | None = None
    """Given where the header is so plain that ffprobe can be spared."""


def read_structure(path: Path, identified: Identified) -> Structure:
    with path.open("rb") as file:
        size = file.seek(0, os.SEEK_END)
        file.seek(identified.offset)
        reader = _READERS.get(identified.format.demuxer)
        try:
            return reader(file, size) if reader else Structure()
        except struct.error:
            return Structure(is_cut_off=True)


def _is_placeholder(length: int) -> bool:
    return any(length in lengths for lengths in PLACEHOLDERS)


def _chunked(file: BinaryIO, size: int) -> Structure:
    """WAV and AIFF."""
    start = file.tell()
    kind = file.read(4)
    order = ">" if kind in (b"RIFX", b"FORM") else "<"
    (whole,) = struct.unpack(f"{order}I4x", file.read(8))
    long_length = None
    options: tuple[str, ...] = ("-ignore_length", "1") if kind != b"FORM" else ()
    for _ in range(MOST_CHUNKS):
        name, length = struct.unpack(f"{order}4sI", file.read(8))
        body = file.tell()
        if name == b"ds64":
            whole, long_length = struct.unpack("<QQ", file.read(16))
        if name == b"COMM":
            options = _aiff_as_raw(file.read(min(length, 22)))
        if name in (b"data", b"SSND"):
            break
        if not _is_name(name):
            return Structure(may_be_cut_off=False)
        file.seek(body + length + length % 2)
    is_unknown = not long_length and _is_placeholder(length)
    end = body + (long_length or length)
    if end > size + SLACK:
        is_whole = is_unknown or abs(start + 8 + whole - size) <= SLACK
        return Structure(is_cut_off=not is_whole, may_be_cut_off=False)
    if not options or not _sound_follows(file, end, size):
        return Structure(may_be_cut_off=False)
    return Structure(
        options=options, begin=body + 8 if name == b"SSND" else None, may_be_cut_off=False
    )


def _aiff_as_raw(common: bytes) -> tuple[str, ...]:
    """ffmpeg cannot be told to ignore an AIFF's length, but it can read the bare samples."""
    channels, bits, exponent, mantissa = struct.unpack(">H4xHHQ", common[:18])
    size = -(-bits // 8) * 8
    codecs = {b"sowt": f"s{size}le", b"fl32": "f32be", b"fl64": "f64be"}
    codecs |= dict.fromkeys((b"", b"NONE", b"twos"), "s8" if size == 8 else f"s{size}be")
    rate = mantissa >> max(0, 16383 + 63 - exponent)
    codec = codecs.get(common[18:])
    return ("-f", codec, "-ar", str(rate), "-ac", str(channels)) if codec else ()


def _is_name(name: bytes) -> bool:
    return len(name) == 4 and name.isascii() and name.decode().isprintable()


def _sound_follows(file: BinaryIO, end: int, size: int) -> bool:
    """Say whether there is more after the sound than tags and further chunks."""
    if size - end <= 8 * SLACK:
        return False
    file.seek(end)
    head = file.read(9).removeprefix(b"\0")
    if head.startswith((b"ID3", b"APETAGEX")):
        return False
    lengths = (int.from_bytes(head[4:8], "little"), int.from_bytes(head[4:8], "big"))
    return not (_is_name(head[:4]) and end + min(lengths) <= size)


def _au(file: BinaryIO, size: int) -> Structure:
    start = file.tell()
    offset, length = struct.unpack(">4xII", file.read(12))
    is_cut_off = not _is_placeholder(length) and start + offset + length > size + SLACK
    return Structure(is_cut_off, may_be_cut_off=False)


def _wave64(file: BinaryIO, size: int) -> Structure:
    start = file.tell()
    (whole,) = struct.unpack("<16xQ", file.read(24))
    end = start + whole
    return Structure(
        size + SLACK < end < 2**62,
        end=end if size - SLACK < end < size else 0,
        may_be_cut_off=False,
    )


def _flac(file: BinaryIO, size: int) -> Structure:
    packed, md5 = struct.unpack(">18xQ16s", file.read(42))
    rate, samples = packed >> 44, packed & (2**36 - 1)
    length = samples / rate if samples and rate else None
    channels, bits = (packed >> 41 & 7) + 1, (packed >> 36 & 0x1F) + 1
    return Structure(properties=Properties(channels, rate, bits, length), has_md5=any(md5))


def _mp4(file: BinaryIO, size: int) -> Structure:
    at = file.tell()
    while at + 16 <= size:
        file.seek(at)
        length, name, long_length = struct.unpack(">I4sQ", file.read(16))
        length = long_length if length == 1 else length
        if length < 8 or not _is_name(name):
            break
        at += length
        if at > size and name in (b"mdat", b"moov", b"moof"):
            return Structure(is_cut_off=True)
    return Structure()


def _tail(file: BinaryIO, size: int, count: int) -> bytes:
    file.seek(max(file.tell(), size - count))
    return file.read()


def _mp3(file: BinaryIO, size: int) -> Structure:
    """Only a Xing, Info or VBRI header gives a length; without one ffprobe merely guesses."""
    first_frame = file.read(64)
    has_length = any(name in first_frame for name in (b"Xing", b"Info", b"VBRI"))
    ends_in_frame = mpeg.ends_inside_frame(_tail(file, size, 8192))
    return Structure(may_be_cut_off=has_length and ends_in_frame, states_length=has_length)


def _ogg(file: BinaryIO, size: int) -> Structure:
    tail = _tail(file, size, 2**17)
    page = tail[max(0, tail.rfind(b"OggS\0")) :]
    if not page.startswith(b"OggS"):
        return Structure(is_cut_off=not any(tail[-8192:]), may_be_cut_off=False)
    flags, segments = struct.unpack("5xB20xB", page[:27])
    length = 27 + segments + sum(page[27 : 27 + segments])
    # Phones' recorders leave out the mark of the last page, so its lack alone proves nothing.
    breaks_off = not flags & LAST_PAGE and len(page) > length + SLACK
    return Structure(is_cut_off=length > len(page) or breaks_off, may_be_cut_off=False)


_READERS = {
    "wav": _chunked,
    "aiff": _chunked,
    "au": _au,
    "w64": _wave64,
    "flac": _flac,
    "mov": _mp4,
    "mp3": _mp3,
    "ogg": _ogg,
}
