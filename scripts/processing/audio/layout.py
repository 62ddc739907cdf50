"""Says how many of a file's bytes are sound, and how many are tags, covers and headers.

It reads the file's structure and decodes nothing. What is neither stays unexplained.
"""

import io
import re
import struct
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, BinaryIO

from mutagen.mp4 import MP4

from society_storage import mpeg
from society_storage.containers import Window, chunks
from society_storage.formats import identify, skip_tags

from .fields import AuHeader, StreamInfo, aiff_format, wav_format
from .last_tags import before_last_tags, read_at

BLOCK = 1024 * 1024
SEARCHED_BLOCKS = 256
DESCRIBING_CHUNKS = re.compile(
    rb"I[A-Z]{3}|fmt |fact|ds64|LIST|[Ii][Dd]3[ 2]|bext|iXML|axml|chna|cart|cue |smpl|inst|acid"
    rb"|JUNK|junk|PAD |FLLR|_PMX|DISP|PEAK|levl|LGWV|ResU|minf|elm1|regn|umid|DGDA|ovwf|AFAn|AFmd"
    rb"|COMM|FVER|NAME|AUTH|ANNO|COMT|MARK|APPL|CHAN|\(c\) "
)
WAV_CODECS = {1: "pcm", 3: "pcm", 2: "adpcm", 6: "alaw", 7: "mulaw", 0x11: "adpcm", 0x31: "gsm"}
WAV_CODECS |= {0x50: "mp2", 0x55: "mp3", 0x2000: "ac3"}
AIFF_CODECS = dict.fromkeys(("", "none", "twos", "sowt", "fl32", "fl64", "in24", "in32"), "pcm")
AIFF_CODECS |= {"ima4": "adpcm", "ulaw": "mulaw"}
AU_CODECS = {1: "mulaw", 27: "alaw", 23: "adpcm"} | dict.fromkeys(range(2, 8), "pcm")
OGG_CODECS = {b"\x01vor": "vorbis", b"Opus": "opus", b"\x7fFLA": "flac", b"Spee": "speex"}
MP4_CODECS = {"mp4a.6b": "mp3", "mp4a.69": "mp3", "ac-3": "ac3", "ec-3": "eac3"}


@dataclass(frozen=True)
class Layout:
    codec: str
    sound_size: int
    tag_size: int = 0
    fixed_bitrate: int | None = None
    """Of uncompressed sound, whose headers often have a wrong length."""
    sound_md5: str | None = None

    def bitrate(self, length: float) -> int:
        return self.fixed_bitrate or round(self.sound_size * 8 / length)


def read_layout(path: Path) -> Layout:
    identified = identify(path)
    with path.open("rb") as file:
        size = file.seek(0, io.SEEK_END)
        file.seek(0)
        leading, end = skip_tags(file), before_last_tags(file, size)
        file.seek(identified.offset)
        layout = _READERS[identified.format.demuxer](file, identified.offset, end)
    return replace(layout, tag_size=min(size, layout.tag_size + leading + size - end))


def _wav_codec(body: bytes, order: str) -> tuple[str, int | None]:
    kind, _, rate, frame_size = wav_format(body, order)
    codec = WAV_CODECS.get(kind, f"wav-{kind:04x}")
    return codec, rate * frame_size * 8 if codec == "pcm" else None


def _aiff_codec(body: bytes) -> tuple[str, int | None]:
    spelled, channels, rate, size = aiff_format(body)
    name = spelled.decode("latin-1").strip().lower()
    codec = AIFF_CODECS.get(name, name)
    return codec, rate * channels * size * 8 if codec == "pcm" else None


def _chunked(file: BinaryIO, begin: int, end: int) -> Layout:
    order = ">" if file.read(4) == b"RIFX" else "<"
    codec, bitrate, sound, tags = "none", None, 0, 12
    for name, at, length in chunks(file, begin):
        if name == b"fmt ":
            codec, bitrate = _wav_codec(read_at(file, at, 26), order)
        elif name == b"COMM":
            codec, bitrate = _aiff_codec(read_at(file, at, min(length, 22)))
        elif name in (b"data", b"SSND"):
            sound += length
        tags += 8 + (length if DESCRIBING_CHUNKS.fullmatch(name) else 0)
    return Layout(codec, sound, tags, bitrate)


def _wave64(file: BinaryIO, begin: int, end: int) -> Layout:
    head = file.read(4096)
    codec, bitrate = _wav_codec(head[head.index(b"fmt \xf3\xac") + 24 :], "<")
    header = head.find(b"data\xf3\xac") + 24
    return Layout(codec, end - begin - header, header, bitrate)


def _au(file: BinaryIO, begin: int, end: int) -> Layout:
    _, header, length, kind, *_ = AuHeader.read(file)
    return Layout(AU_CODECS.get(kind, f"au-{kind}"), min(length, end - begin - header), header)


def _flac(file: BinaryIO, begin: int, end: int) -> Layout:
    info = StreamInfo.read(file)
    at, is_last = begin + 4, False
    while not is_last and len(header := read_at(file, at, 4)) == 4:
        at, is_last = at + 4 + int.from_bytes(header[1:]), header[0] > 127
    block, samples, md5 = info.block, info.samples, info.md5
    if samples and block and (last := _flac_frame(file, (samples - 1) // block, at, end)):
        end = min(end, last + info.longest_frame + 64)
    return Layout("flac", end - at, at - begin, sound_md5=md5.hex() if any(md5) else None)


def _flac_frame(file: BinaryIO, number: int, begin: int, end: int) -> int | None:
    """Find a frame from the end. Its header has its number, coded as UTF-8 would."""
    if number > 0x10FFFF:
        return None
    coded = chr(number).encode("utf-8", "surrogatepass")
    header = re.compile(rb"\xff\xf8.." + re.escape(coded), re.DOTALL)
    for stop in range(end, begin, -BLOCK)[:SEARCHED_BLOCKS]:
        start = max(begin, stop - BLOCK)
        if found := list(header.finditer(read_at(file, start, stop - start + 8))):
            # If more frames follow, the number of samples in the header is too small.
            following = chr(min(number + 1, 0x10FFFF)).encode("utf-8", "surrogatepass")
            rest = read_at(file, start + found[-1].end(), BLOCK)
            goes_on = re.search(rb"\xff\xf8.." + re.escape(following), rest, re.DOTALL)
            return None if goes_on else start + found[-1].start()
    return None


def _mp3(file: BinaryIO, at: int, end: int) -> Layout:
    codec = "mp2" if file.read(2)[1] & 6 == 4 else "mp3"
    begin, sound, tags = at, 0, 0
    while at < end:
        header = read_at(file, at, 4)
        if length := mpeg.frame_length(header, 0):
            at, sound = at + length, sound + length
        elif (after := _past_id3(file, at, header)) > at:
            # Files that were joined have tags in the middle.
            at, tags = after, tags + after - at
        elif (skipped := mpeg.first_frame(read_at(file, at + 1, BLOCK))) is not None:
            at += 1 + skipped
        else:
            break
    # Frames in free format do not state their length.
    return Layout(codec, sound or end - begin, tags)


def _past_id3(file: BinaryIO, at: int, header: bytes) -> int:
    if header.startswith(b"TAG"):
        return at + 128
    window: Any = Window(file, at)
    return at + skip_tags(window)


def _ogg(file: BinaryIO, at: int, end: int) -> Layout:
    codec, sound, tags, is_header = None, 0, 0, True
    while len(page := read_at(file, at, 300)) >= 27 and page.startswith(b"OggS"):
        flags, position, segments = struct.unpack("<5xBq12xB", page[:27])
        if flags & 2:
            codec, is_header = codec or OGG_CODECS.get(page[27 + segments :][:4]), True
        # The pages with a stream's headers and tags come first, and have no place in time.
        is_header = is_header and position <= 0
        length = 27 + segments + sum(page[27 : 27 + segments])
        at, sound, tags = at + length, sound + length * (not is_header), tags + length * is_header
    return Layout(codec or "ogg", sound, tags)


def _mp4(file: BinaryIO, at: int, end: int) -> Layout:
    info: Any = MP4(Window(file, at)).info
    name = info.codec.lower()
    sound = tags = 0
    while at + 8 <= end:
        length, atom, long_length = struct.unpack(">I4sQ", read_at(file, at, 16).ljust(16))
        length = min({0: end - at, 1: long_length}.get(length, length), end - at)
        if length < 8 or not atom.isalnum():
            break
        if atom == b"mdat":
            sound += length
        else:
            tags += length
        at += length
    return Layout(MP4_CODECS.get(name, "aac" if name.startswith("mp4a") else name), sound, tags)


def _monkeys_audio(file: BinaryIO, begin: int, end: int) -> Layout:
    version, *headers, sound, trailer = struct.unpack("<4xH2x4IQI", file.read(36))
    # Older versions do not list their parts.
    is_listed = version >= 3980
    return Layout("ape", sound, sum(headers) + trailer) if is_listed else Layout("ape", end - begin)


def _wavpack(file: BinaryIO, begin: int, end: int) -> Layout:
    at = begin
    while at < end and (header := read_at(file, at, 8)).startswith(b"wvpk"):
        at += 8 + int.from_bytes(header[4:], "little")
    return Layout("wavpack", min(at, end) - begin)


_READERS: dict[str, Callable[[BinaryIO, int, int], Layout]] = {
    "wav": _chunked,
    "aiff": _chunked,
    "w64": _wave64,
    "au": _au,
    "flac": _flac,
    "mp3": _mp3,
    "ogg": _ogg,
    "mov": _mp4,
    "ape": _monkeys_audio,
    "wv": _wavpack,
}
