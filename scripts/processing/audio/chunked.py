"""WAV, Wave64 and AIFF. Where ffmpeg would stumble over the header, it gets the bare samples."""

import struct
from typing import BinaryIO, NamedTuple

from society_storage.containers import MOST_CHUNKS

from .fields import aiff_format, wav_format
from .last_tags import before_all_tags, read_at
from .structure import SLACK, Properties, Structure, is_name, is_placeholder

USUAL_CHUNKS = (b"fmt ", b"data", b"LIST", b"COMM", b"SSND")
WAV_SAMPLES = {(1, 1): "u8", (6, 1): "alaw", (7, 1): "mulaw", (3, 4): "f32{}", (3, 8): "f64{}"}
WAV_SAMPLES |= {(1, 2): "s16{}", (1, 3): "s24{}", (1, 4): "s32{}"}
AS_STATED = Structure(may_be_cut_off=False)
CUT_OFF = Structure(is_cut_off=True, may_be_cut_off=False)


class BareSamples(NamedTuple):
    """How uncompressed sound lies in its chunk."""

    demuxer: str
    channels: int
    rate: int
    size: int

    def between(self, begin: int, end: int) -> Structure:
        frame = self.channels * self.size
        frames = max(0, end - begin) // frame
        return Structure(
            options=("-f", self.demuxer, "-ar", str(self.rate), "-ac", str(self.channels)),
            begin=begin,
            end=begin + frames * frame,
            may_be_cut_off=False,
            properties=Properties(self.channels, self.rate, self.size * 8, frames / self.rate),
        )


def _wav_samples(format_: bytes, order: str) -> BareSamples | None:
    kind, channels, rate, frame = wav_format(format_, order)
    if not channels or not rate or not (name := WAV_SAMPLES.get((kind, frame // channels))):
        return None
    demuxer = name.format("le" if order == "<" else "be")
    return BareSamples(demuxer, channels, rate, frame // channels)


def _aiff_samples(common: bytes) -> BareSamples | None:
    codec, channels, rate, size = aiff_format(common)
    kinds = {b"sowt": (f"s{size * 8}le", size), b"fl32": ("f32be", 4), b"fl64": ("f64be", 8)}
    kinds |= dict.fromkeys((b"", b"NONE", b"twos"), ("s8" if size == 1 else f"s{size * 8}be", size))
    demuxer, size = kinds.get(codec, ("", 0))
    return BareSamples(demuxer, channels, rate, size) if size and channels and rate else None


def wav_or_aiff(file: BinaryIO, size: int) -> Structure:
    start = file.tell()
    kind = file.read(4)
    order = ">" if kind in (b"RIFX", b"FORM") else "<"
    (whole,) = struct.unpack(f"{order}I4x", file.read(8))
    long_length = samples = None
    # ffmpeg takes RIFX's samples for little-endian ones, and makes noise of them.
    misleads = kind == b"RIFX"
    for _ in range(MOST_CHUNKS):
        name, length = struct.unpack(f"{order}4sI", file.read(8))
        body = file.tell()
        if name == b"ds64":
            whole, long_length = struct.unpack("<QQ", file.read(16))
        elif name == b"fmt ":
            samples = _wav_samples(file.read(26), order)
        elif name == b"COMM":
            samples = _aiff_samples(file.read(min(length, 22)))
        elif name in (b"data", b"SSND"):
            break
        elif not is_name(name):
            return AS_STATED
        is_unpadded = bool(length % 2) and _lacks_padding(read_at(file, body + length, 5))
        misleads |= is_unpadded
        file.seek(body + length + (length % 2 and not is_unpadded))
    length = long_length or length
    end = body + length
    if name == b"SSND":
        body += 8 + int.from_bytes(read_at(file, body, 4))
    is_too_great = end > size + SLACK
    is_unknown = not long_length and is_placeholder(length)
    if is_too_great and not is_unknown and abs(start + 8 + whole - size) > SLACK:
        return CUT_OFF
    is_wrong = is_too_great or _sound_follows(file, end, size)
    if samples and (is_wrong or misleads):
        return samples.between(body, before_all_tags(file, size) if is_wrong else min(end, size))
    if is_wrong and kind != b"FORM":
        return Structure(options=("-ignore_length", "1"), may_be_cut_off=False)
    return AS_STATED


def _lacks_padding(following: bytes) -> bool:
    """A chunk of odd length should be followed by a spare byte, which not every writer knows."""
    return following[:1].isalpha() and following[1:] not in USUAL_CHUNKS


def _sound_follows(file: BinaryIO, end: int, size: int) -> bool:
    """Say whether there is more after the sound than tags and further chunks."""
    if size - end <= 8 * SLACK:
        return False
    head = read_at(file, end, 9).removeprefix(b"\0")
    if head.startswith((b"ID3", b"APETAGEX")):
        return False
    lengths = (int.from_bytes(head[4:8], "little"), int.from_bytes(head[4:8], "big"))
    return not (is_name(head[:4]) and end + min(lengths) <= size)


def wave64(file: BinaryIO, size: int) -> Structure:
    """Its chunks have a name of 16 bytes, count their header, and begin at multiples of 8."""
    start = file.tell()
    (whole,) = struct.unpack("<16xQ", file.read(24))
    if start + whole > size + SLACK and not is_placeholder(whole):
        return CUT_OFF
    at, samples = start + 40, None
    for _ in range(MOST_CHUNKS):
        name, length = struct.unpack("<4s12xQ", read_at(file, at, 24))
        body, following = at + 24, min(size, at + -(-length // 8) * 8)
        if name == b"fmt ":
            samples = _wav_samples(file.read(26), "<")
        elif name == b"data" and samples:
            next_length = int.from_bytes(read_at(file, following + 16, 8), "little")
            is_right = size - following <= SLACK or 24 <= next_length <= size - following
            end = at + length if is_right and at + length <= size else before_all_tags(file, size)
            return samples.between(body, end)
        elif name == b"data" or length < 24:
            break
        at = following
    end = start + whole
    return Structure(end=end if size - SLACK < end < size else 0, may_be_cut_off=False)
