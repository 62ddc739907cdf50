"""Says what kind of file an upload is. Its name plays no part."""

import re
from collections.abc import Collection
from pathlib import Path
from typing import BinaryIO, NamedTuple

import magic

from . import mpeg
from .errors import FormatError

SEARCHED = 4 * 1024 * 1024


class Format(NamedTuple):
    name: str
    mime_type: str
    demuxer: str = ""
    signature: bytes = b""


PDF = Format("pdf", "application/pdf")
MP3 = Format("mp3", "audio/mpeg", "mp3")
# Its frames state no bitrate. Only the decoder needs to know.
FREE_MP3 = MP3
FORMATS = (
    Format("wav", "audio/x-wav", "wav", rb"(?:RIFF|RIFX|RF64|BW64)....WAVE"),
    Format("wav", "audio/x-w64", "w64", rb"riff\x2e\x91\xcf\x11"),
    Format("flac", "audio/flac", "flac", rb"fLaC[\x00\x80]\x00\x00\x22"),
    Format("aiff", "audio/x-aiff", "aiff", rb"FORM....AIF[FC]"),
    MP3,
    Format("mp4", "audio/mp4", "mov", rb"\x00\x00..(?:ftyp|moov|wide....mdat)"),
    Format("opus", "audio/ogg", "ogg", rb"OggS\x00\x02.{22}OpusHead"),
    Format("ogg", "audio/ogg", "ogg", rb"OggS\x00\x02"),
    Format("ape", "audio/x-ape", "ape", rb"MAC .[\x0e-\x10]"),
    Format("wavpack", "audio/x-wavpack", "wv", rb"wvpk...\x00.\x04"),
    Format("au", "audio/basic", "au", rb"\.snd\x00\x00"),
    Format("au", "audio/basic", "au", rb"dns\...\x00\x00....[\x01-\x1b]\x00\x00\x00"),
    PDF,
)
FORMAT_NAMES = tuple(dict.fromkeys(known.name for known in FORMATS))

# These may hold a recording, but are none.
_WRAPPERS = re.compile(
    r"video/(x-matroska|webm|x-msvideo|mpeg|mp2t|x-flv|x-ms-asf)|audio/x-caf"
    r"|application/(zip|gzip|x-tar|x-rar|x-7z|x-iso9660|x-bzip2|x-xz|vnd\.(rar|oasis|openxml))",
    re.IGNORECASE,
)
# Some of these formats keep the header of the WAV that they were made from.
_OTHER_AUDIO = re.compile(rb"tBaK|OFR[ X]|TTA[12]|ajkg|LA0\d|LPAC|RKA7|ALS\x00|MPCK|MP\+|DSD |FRM8")
# By how many bytes a tag may claim to be longer than it is.
_OVERSHOOT = 4096


class Identified(NamedTuple):
    format: Format
    offset: int = 0
    """Where the format begins, after tags and junk."""


def guess_mime_type(path: Path) -> str:
    with path.open("rb") as file:
        return magic.from_buffer(file.read(64 * 1024), mime=True)


def identify(path: Path, accepted: Collection[str] = FORMAT_NAMES) -> Identified:
    """Return the format that the decoder should try, or raise FormatError."""
    if not path.stat().st_size:
        raise FormatError("empty")
    with path.open("rb") as file:
        start = skip_tags(file)
        head = file.read(64)
        found = _at_start(head, start)
        if found is None and start and not mpeg.frame_length(head, 0):
            found = _in_end_of_tag(file, start)
        if found is None and not _OTHER_AUDIO.match(head):
            guess = guess_mime_type(path)
            file.seek(start)
            data = file.read(SEARCHED)
            found = _search(data, start, guess)
            if found is None and re.match(rb"ID3[\x02-\x04]\x00", data):
                raise FormatError("ends_early", end=f"{path.stat().st_size} bytes")
    if found is None or found.format.name not in accepted:
        kind = guess_mime_type(path)
        raise FormatError("not_audio", type=kind, formats=", ".join(map(str.upper, accepted)))
    return found


def id3_size(header: bytes) -> int:
    """Return the size of an ID3v2 tag, with these first ten bytes and with its footer."""
    digits = zip(header[6:], (21, 14, 7, 0), strict=True)
    return sum((byte & 0x7F) << shift for byte, shift in digits) + (20 if header[5] & 0x10 else 10)


def skip_tags(file: BinaryIO) -> int:
    start = 0
    while len(header := file.read(10)) == 10 and header.startswith(b"ID3"):
        start = file.seek(start + id3_size(header))
    # A size that points past the end is wrong, or the file is cut off.
    return file.seek(start if start < file.seek(0, 2) else 0)


def _at_start(head: bytes, start: int) -> Identified | None:
    for known in FORMATS:
        if known.signature and re.match(known.signature, head, re.DOTALL):
            return Identified(known, start)
    return None


def _in_end_of_tag(file: BinaryIO, end: int) -> Identified | None:
    begin = file.seek(max(0, end - _OVERSHOOT))
    data = file.read(end - begin + 64)
    return next(
        filter(None, (_at_start(data[x : x + 64], begin + x) for x in range(end - begin))), None
    )


def _search(data: bytes, start: int, guess: str) -> Identified | None:
    if guess == PDF.mime_type:
        return Identified(PDF)
    if _WRAPPERS.match(guess):
        return None
    frame = mpeg.first_frame(data)
    before = data[:frame]
    signatures = [
        Identified(known, start + match.start())
        for known in FORMATS
        if known.signature and (match := re.search(known.signature, before, re.DOTALL))
    ]
    if signatures:
        return min(signatures, key=lambda found: found.offset)
    if frame is None:
        frame = mpeg.first_free_frame(data)
    if frame is not None or guess == MP3.mime_type:
        return Identified(MP3, start + (frame or 0))
    return Identified(PDF) if b"%PDF-" in data[:1024] else None
