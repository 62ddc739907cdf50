"""What a file's own structure says about where it should end. ffmpeg stops without a word."""

import os
import struct
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO

from society_storage import mpeg
from society_storage.formats import Identified, skip_tags

from . import ogg
from .chunked import BareSamples, wav_or_aiff, wave64
from .fields import AuHeader, StreamInfo
from .last_tags import before_all_tags, read_at
from .structure import SLACK, Properties, Structure, is_name, is_placeholder

FLAC_POLYNOMIAL = 0x18005
# Five of the longest frames.
MP3_SEEN = 32768
AU_SAMPLES = {1: ("mulaw", 1), 2: ("s8", 1), 3: ("s16le", 2), 4: ("s24le", 3), 5: ("s32le", 4)}
AU_SAMPLES |= {6: ("f32le", 4), 7: ("f64le", 8), 27: ("alaw", 1)}
Reader = Callable[[BinaryIO, int], Structure]


def read_parts(path: Path, identified: Identified) -> Iterator[tuple[Identified, Structure]]:
    """Yield what must be decoded by itself: the file, or each of the Oggs joined in it."""
    links = []
    if identified.format.demuxer == "ogg":
        with path.open("rb") as file:
            links = ogg.links(file, identified.offset, path.stat().st_size)
    if len(links) < 2:
        yield identified, read_structure(path, identified)
        return
    for begin, end in links:
        link = identified._replace(offset=begin)
        structure = read_structure(path, link, end)
        # A recorded broadcast breaks off and begins anew wherever the connection was lost.
        is_cut_off = structure.is_cut_off and end == links[-1][1]
        md5 = structure.md5 if end == links[-1][1] else None
        yield link, replace(structure, is_cut_off=is_cut_off, end=structure.end or end, md5=md5)


def read_structure(path: Path, identified: Identified, end: int = 0) -> Structure:
    with path.open("rb") as file:
        size = end or file.seek(0, os.SEEK_END)
        file.seek(identified.offset)
        reader = _READERS.get(identified.format.demuxer)
        try:
            return reader(file, size) if reader else Structure()
        except struct.error:
            return Structure(is_cut_off=True)


def _without_last_tags(reader: Reader) -> Reader:
    """For formats whose sound goes on to the end of the file."""

    def read(file: BinaryIO, size: int) -> Structure:
        start = file.tell()
        end = before_all_tags(file, size)
        file.seek(start)
        if not start < end < size:
            return reader(file, size)
        structure = reader(file, end)
        return replace(structure, end=structure.end or end)

    return read


@_without_last_tags
def _au(file: BinaryIO, size: int) -> Structure:
    start = file.tell()
    order, offset, length, kind, rate, channels = AuHeader.read(file)
    is_cut_off = not is_placeholder(length) and start + offset + length > size + SLACK
    # ffmpeg knows only the big-endian header.
    if order == "<" and kind in AU_SAMPLES and rate and channels:
        demuxer, width = AU_SAMPLES[kind]
        samples = BareSamples(demuxer, channels, rate, width)
        return replace(samples.between(start + offset, size), is_cut_off=is_cut_off)
    return Structure(is_cut_off, may_be_cut_off=False)


def _stated_by(info: StreamInfo) -> Structure:
    length = info.samples / info.rate if info.samples and info.rate else None
    properties = Properties(info.channels, info.rate, info.bits, length)
    md5 = info.md5.hex() if any(info.md5) else None
    return Structure(properties=properties, has_md5=bool(md5), md5=md5)


def _flac(file: BinaryIO, size: int) -> Structure:
    start = file.tell()
    info = StreamInfo.read(file)
    stated = _stated_by(info)
    if info.samples and info.rate:
        return replace(stated, is_cut_off=_ends_in_flac_metadata(file, start + 4, size))
    # Without a length, even the flac program takes half a file for a whole one.
    end = before_all_tags(file, size)
    file.seek(start)
    last_frames = _tail(file, end, info.longest_frame + SLACK)
    is_cut_off = not _ends_with_flac_frame(last_frames)
    return replace(stated, is_cut_off=is_cut_off, end=end if end < size else 0)


def _ends_in_flac_metadata(file: BinaryIO, at: int, size: int) -> bool:
    # A cover may have millions of bytes, but a file has few blocks.
    for _ in range(100):
        (header,) = struct.unpack(">I", read_at(file, at, 4))
        at += 4 + header % 2**24
        if header >> 31:
            break
    return at >= size


def _ends_with_flac_frame(tail: bytes) -> bool:
    """The CRC of a whole frame, with its own last two bytes, runs from 0 to 0. Run it backwards."""
    crc = 0
    for at in reversed(range(len(tail))):
        for _ in range(8):
            crc = (crc ^ FLAC_POLYNOMIAL if crc & 1 else crc) >> 1
        crc ^= tail[at] << 8
        if not crc and tail[at : at + 2] in (b"\xff\xf8", b"\xff\xf9"):
            return True
    return False


def _wavpack(file: BinaryIO, size: int) -> Structure:
    at = file.tell()
    (samples,) = struct.unpack("<12xI", file.read(16))
    if samples not in (0, 2**32 - 1):
        return Structure()
    while len(header := read_at(file, at, 8)) == 8 and header.startswith(b"wvpk"):
        at += 8 + int.from_bytes(header[4:], "little")
    return Structure(is_cut_off=at > size)


def _mp4(file: BinaryIO, size: int) -> Structure:
    at = file.tell()
    while at + 16 <= size:
        file.seek(at)
        length, name, long_length = struct.unpack(">I4sQ", file.read(16))
        length = long_length if length == 1 else length
        if length < 8 or not is_name(name):
            break
        at += length
        if at > size and name in (b"mdat", b"moov", b"moof"):
            return Structure(is_cut_off=True)
    return Structure()


def _tail(file: BinaryIO, size: int, count: int) -> bytes:
    begin = max(file.tell(), size - count)
    return read_at(file, begin, max(0, size - begin))


@_without_last_tags
def _mp3(file: BinaryIO, size: int) -> Structure:
    """Only a Xing, Info or VBRI header gives a length; without one ffprobe merely guesses."""
    start = file.tell()
    sound_size, head = size - start, file.read(MP3_SEEN)
    frames, stated_size = _mp3_counts(head[:64])
    # Of files that were joined, it describes the first. ffprobe notices that, and guesses.
    has_length = bool(frames) and not 0 < stated_size < sound_size * 16 / 17
    free = mpeg.free_length(head)
    file.seek(start)
    tail = _tail(file, size, MP3_SEEN if free else 8192)
    is_cut = not any(tail) or mpeg.lacks_end_of_frame(tail, free)
    return Structure(
        may_be_cut_off=False,
        ends_in_frame=has_length and mpeg.ends_inside_frame(tail, free),
        states_length=has_length,
        properties=_free_properties(head, frames if has_length else 0) if free else None,
        breaks_off=is_cut and not has_length and not _is_recorded_stream(file, start, head),
        is_free_format=bool(free),
    )


def _is_recorded_stream(file: BinaryIO, start: int, first_frame: bytes) -> bool:
    """It begins anywhere in the broadcast, and so may end anywhere."""
    file.seek(0)
    after_tags = skip_tags(file)
    skipped = read_at(file, after_tags, min(max(0, start - after_tags), MP3_SEEN))
    return any(skipped) or mpeg.needs_earlier_frames(first_frame)


def _free_properties(header: bytes, frames: int) -> Properties:
    rate = mpeg.sample_rate(header)
    length = frames * (1152 if rate >= 32000 else 576) / rate
    return Properties(mpeg.channels(header), rate, None, length or None)


def _mp3_counts(first_frame: bytes) -> tuple[int, int]:
    """Return the frames and bytes that the header promises, 0 for those that it does not."""
    if (at := first_frame.find(b"VBRI")) >= 0:
        size, frames = struct.unpack_from(">10xII", first_frame.ljust(96), at)
        return frames, size
    if (at := max(first_frame.find(b"Xing"), first_frame.find(b"Info"))) >= 0:
        flags, frames, size = struct.unpack_from(">4xIII", first_frame.ljust(96), at)
        return frames * (flags & 1), size * (flags >> 1 & 1)
    return 0, 0


@_without_last_tags
def _ogg(file: BinaryIO, size: int) -> Structure:
    start = file.tell()
    pages = _ogg_pages(file, size)
    # The first page has a header of 28 bytes, and FLAC's own stands 9 bytes into its packet.
    if read_at(file, start + 28, 9).startswith(b"\x7fFLAC"):
        info = StreamInfo.read(file)
        if info.bits > 24:
            stated = replace(_stated_by(info), is_cut_off=pages.is_cut_off, is_ogg_flac=True)
            # The flac program puts silence in place of a lost page, and only the MD5 would tell.
            is_damaged = not stated.has_md5 and ogg.lacks_pages(file, start, size)
            return replace(stated, is_damaged=is_damaged)
        return replace(pages, md5=_stated_by(info).md5)
    return pages


def _ogg_pages(file: BinaryIO, size: int) -> Structure:
    tail = _tail(file, size, 2**17)
    page = tail[max(0, tail.rfind(b"OggS\0")) :]
    if not page.startswith(b"OggS"):
        return Structure(is_cut_off=not any(tail[-8192:]), may_be_cut_off=False)
    flags, position = struct.unpack("<5xBq13x", page[:27])
    length = ogg.page_length(page)
    # Phones' recorders leave out the mark of the last page, so its lack alone proves nothing.
    breaks_off = not flags & ogg.LAST_PAGE and len(page) > length + SLACK
    is_cut_off = length > len(page) or breaks_off
    is_empty = not is_cut_off and not position
    return Structure(is_cut_off, may_be_cut_off=False, is_empty=is_empty)


_READERS: dict[str, Reader] = {
    "wav": wav_or_aiff,
    "aiff": wav_or_aiff,
    "au": _au,
    "w64": wave64,
    "flac": _flac,
    "mov": _mp4,
    "mp3": _mp3,
    "ogg": _ogg,
    "wv": _wavpack,
}
