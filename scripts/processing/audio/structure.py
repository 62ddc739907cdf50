"""What the readers of headers tell the decoder."""

from dataclasses import dataclass
from typing import NamedTuple

# Programs that write to a pipe cannot come back to the header, and leave such a length in it.
PLACEHOLDERS = (range(0x7E000000, 0x80001000), range(0xFFFFF000, 2**32), range(2**62, 2**64))
# Some writers count the header as sound.
SLACK = 1024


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
    ends_in_frame: bool = False
    states_length: bool = True
    """False where ffprobe can only guess it."""
    has_md5: bool = False
    is_ogg_flac: bool = False
    """True where only the flac program can decode it."""
    is_damaged: bool = False
    is_empty: bool = False
    """True of an Ogg stream that is nothing but headers."""
    properties: Properties | None = None
    """Given where the header is so plain that ffprobe can be spared."""
    md5: str | None = None
    """What a FLAC says of its samples."""
    breaks_off: bool = False
    """True of an MP3 without a length that begins as an encoder wrote it, but does not end so."""
    is_free_format: bool = False
    """True where only mpg123 can decode it."""


def is_placeholder(length: int) -> bool:
    return any(length in lengths for lengths in PLACEHOLDERS)


def is_name(name: bytes) -> bool:
    return len(name) == 4 and name.isascii() and name.decode().isprintable()
