"""Reads what an audio file's tags say. Its name plays no part."""

import io
import logging
import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, BinaryIO

import mutagen
from mutagen.apev2 import APETextValue, APEv2
from mutagen.flac import FLAC
from mutagen.id3 import ID3, TCON, Encoding, TextFrame
from mutagen.mp4 import MP4
from mutagen.oggflac import OggFLAC
from mutagen.oggopus import OggOpus
from mutagen.oggspeex import OggSpeex
from mutagen.oggvorbis import OggVorbis

from . import legacy_text
from .containers import Window, chunks
from .errors import FormatError
from .formats import identify

logger = logging.getLogger(__name__)

SEPARATOR = "; "
LONGEST = 500
LARGEST_CHUNK = 64 * 1024 * 1024
OGG_KINDS = (OggVorbis, OggOpus, OggFLAC, OggSpeex)
ISRC = r"[A-Z]{2}-?[A-Z0-9]{3}-?[0-9]{2}-?[0-9]{5}"
# Each field's names in all kinds of tags, the best first, without case, spaces and punctuation.
NAMES = {
    "title": "title tit2 ©nam inam",
    "artist": "artist tpe1 ©art iart",
    "album": "album talb ©alb iprd",
    "album_artist": "albumartist tpe2 aart",
    "isrc": "isrc tsrc",
    "iswc": "iswc",
    "date": "releasedate tdrl date tdrc ©day icrd year",
    "genre": "genre tcon ©gen ignr",
    "label": "label recordlabel organization tpub publisher ©pub",
    "catalogue_number": "catalognumber cataloguenumber catalog labelno",
    "ean": "barcode ean upc eanupc upcean eanupn",
    "track_number": "tracknumber track trck trkn itrk iprt",
    "composer": "composer tcom ©wrt imus",
    "lyricist": "lyricist text iwri",
}
KNOWN = {name for names in NAMES.values() for name in names.split()}

Entries = Iterator[tuple[str, str | bytes]]
"""Names and values. A value is bytes where its encoding is not known."""
Reader = Callable[[BinaryIO, int], Entries]


@dataclass(frozen=True)
class Tags:
    """Each is one line, not checked for its meaning. Several values are joined by SEPARATOR."""

    title: str | None = None
    artist: str | None = None
    album: str | None = None
    album_artist: str | None = None
    isrc: str | None = None
    iswc: str | None = None
    date: str | None = None
    genre: str | None = None
    label: str | None = None
    catalogue_number: str | None = None
    ean: str | None = None
    track_number: str | None = None
    composer: str | None = None
    lyricist: str | None = None


def read_tags(path: Path) -> Tags:
    """Return what can be read for certain. Of a bad file that may be nothing."""
    found: dict[str, str] = {}
    try:
        identified = identify(path)
        if not (demuxer := identified.format.demuxer):
            return Tags()
        # The format's own tags come first, then those that programs stick to either end.
        readers = dict.fromkeys((*OWN_TAGS.get(demuxer, ()), _id3v2, _ape, _id3v1))
        with path.open("rb") as file:
            for reader in readers:
                found = _fields(_entries(reader, file, identified.offset)) | found
    except (FormatError, OSError) as error:
        logger.debug("%s has no readable tags: %r", path, error)
    return Tags(**found)


def _entries(reader: Reader, file: BinaryIO, offset: int) -> list[tuple[str, str | bytes]]:
    entries = []
    try:
        for name, value in reader(file, offset):
            if (name := re.sub(r"[^\w©]|_", "", name).lower()) in KNOWN:
                entries.append((name, value))
    # On damaged tags, mutagen raises more than its own errors.
    except Exception as error:
        logger.debug("%s stopped: %r", reader.__name__, error)
    return entries


def _fields(entries: list[tuple[str, str | bytes]]) -> dict[str, str]:
    decoded = iter(legacy_text.decode_together([v for _, v in entries if isinstance(v, bytes)]))
    values: dict[str, list[str | None]] = {}
    for name, value in entries:
        text = next(decoded) if isinstance(value, bytes) else value
        values.setdefault(name, []).append(_clean(text))
    fields = {}
    for field, names in NAMES.items():
        for name in names.split():
            texts = values.get(name, [])
            joined = SEPARATOR.join(dict.fromkeys(filter(None, texts)))
            # One of two artists would be a wrong answer.
            if None not in texts and 0 < len(joined) <= LONGEST:
                fields[field] = joined
                break
    if "track_number" in fields:
        fields["track_number"] = re.sub(r"^0+(?=\d)|\s*/.*", "", fields["track_number"])
    return {field: text for field, text in fields.items() if text}


def _clean(text: str | None) -> str | None:
    """Return None for text that is damaged, and "" for none."""
    if text is None or len(text) > 4 * LONGEST:
        return None
    if not (text := text.replace("\ufeff", "").strip("\0 \t\r\n")):
        return ""
    repaired = legacy_text.repair(text)
    return repaired and " ".join(unicodedata.normalize("NFC", repaired).split())


def _id3_frames(source: BinaryIO) -> Entries:
    for frame in ID3(source, load_v1=False).values():
        if isinstance(frame, TextFrame) and frame.FrameID.startswith("T"):
            any_frame: Any = frame
            name = getattr(frame, "desc", frame.FrameID)
            for text in map(str, frame.genres if isinstance(frame, TCON) else any_frame.text):
                # Programs wrote their system's encoding, and called it Latin-1.
                is_legacy = any_frame.encoding == Encoding.LATIN1
                yield name, text.encode("latin-1") if is_legacy else text


def _id3v2(file: BinaryIO, offset: int) -> Entries:
    file.seek(0)
    yield from _id3_frames(file)


def _id3v1(file: BinaryIO, offset: int) -> Entries:
    file.seek(-128, io.SEEK_END)
    tag = file.read(128)
    if not tag.startswith(b"TAG"):
        return
    for name, begin in (("title", 3), ("artist", 33), ("album", 63)):
        text = tag[begin : begin + 30].split(b"\0")[0].rstrip()
        # What fills its field has most likely been cut short.
        if len(text) < 30:
            yield name, text
    if tag[93:97].isdigit() and int(tag[93:97]):
        yield "year", tag[93:97]
    if tag[126] and not tag[125]:
        yield "track", str(tag[126])
    # Zero is Blues, but also what a program leaves that was told no genre.
    if 0 < tag[127] < len(TCON.GENRES):
        yield "genre", TCON.GENRES[tag[127]]


def _ape(file: BinaryIO, offset: int) -> Entries:
    file.seek(0)
    for name, value in APEv2(file).items():
        if isinstance(value, APETextValue):
            yield from ((name, text) for text in value)


def _flac(file: BinaryIO, offset: int) -> Entries:
    comments: Any = FLAC(Window(file, offset)).tags
    yield from comments or ()


def _ogg(file: BinaryIO, offset: int) -> Entries:
    yield from mutagen.File(Window(file, offset), options=OGG_KINDS).tags


def _mp4(file: BinaryIO, offset: int) -> Entries:
    atoms: Any = MP4(Window(file, offset)).tags or {}
    for name, values in atoms.items():
        for value in values if isinstance(values, list) else ():
            if name == "trkn":
                yield name, str(value[0] or "")
            elif name == "xid " and (isrc := re.search(f":isrc:({ISRC})$", value)):
                yield "isrc", isrc[1]
            elif isinstance(value, str | bytes):
                yield name.rpartition(":")[2], value


def _chunk_bodies(file: BinaryIO, offset: int, wanted: bytes) -> Iterator[tuple[str, bytes]]:
    for chunk in chunks(file, offset):
        if re.fullmatch(wanted, chunk.name) and chunk.length <= LARGEST_CHUNK:
            file.seek(chunk.begin)
            yield chunk.name.decode(), file.read(chunk.length)


def _id3_chunk(file: BinaryIO, offset: int) -> Entries:
    for _, body in _chunk_bodies(file, offset, rb"(?i)id3[ 2]"):
        yield from _id3_frames(io.BytesIO(body))


def _wav_chunks(file: BinaryIO, offset: int) -> Entries:
    for name, body in _chunk_bodies(file, offset, rb"I[A-Z]{3}|axml"):
        if name == "axml":
            # Where mastering programs put the ISRC of a Broadcast WAV.
            yield from (("isrc", isrc) for isrc in re.findall(f">ISRC:({ISRC})<".encode(), body))
            continue
        text = body.split(b"\0")[0]
        # In a WAV, ISRC is short for "source".
        if name != "ISRC" or re.fullmatch(ISRC.encode(), text.strip()):
            yield name, text


def _aiff_chunks(file: BinaryIO, offset: int) -> Entries:
    for name, body in _chunk_bodies(file, offset, rb"NAME|AUTH"):
        yield "title" if name == "NAME" else "artist", body.split(b"\0")[0]


def _au(file: BinaryIO, offset: int) -> Entries:
    file.seek(offset)
    sound_begins = int.from_bytes(file.read(24)[4:8], "big")
    annotation = file.read(min(max(0, sound_begins - 24), LARGEST_CHUNK))
    for line in annotation.split(b"\0")[0].splitlines():
        name, _, value = line.partition(b"=")
        yield name.decode("latin-1"), value


OWN_TAGS: dict[str, tuple[Reader, ...]] = {
    "wav": (_id3_chunk, _wav_chunks),
    "aiff": (_id3_chunk, _aiff_chunks),
    "flac": (_flac,),
    "ogg": (_ogg,),
    "mov": (_mp4,),
    "ape": (_ape,),
    "wv": (_ape,),
    "au": (_au,),
}
