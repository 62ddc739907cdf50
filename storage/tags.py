"""Reads what an audio file's tags say. Its name plays no part."""

import io
import logging
import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import Any, BinaryIO

import mutagen
from mutagen.apev2 import APETextValue, APEv2
from mutagen.id3 import ID3, TCON, Encoding, TextFrame
from mutagen.mp4 import MP4
from mutagen.oggflac import OggFLAC
from mutagen.oggopus import OggOpus
from mutagen.oggspeex import OggSpeex
from mutagen.oggvorbis import OggVorbis

from . import legacy_text
from .containers import MOST_CHUNKS, Chunk, Window, atoms, chunks
from .errors import FormatError
from .formats import id3_size, identify

logger = logging.getLogger(__name__)

SEPARATOR = "; "
LONGEST = 500
MOST_ID3_TAGS = 10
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
    "disc_number": "discnumber disc tpos disk",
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
    disc_number: str | None = None


class Doubt(StrEnum):
    """Why a tag that is there cannot be read for certain. The least comes first."""

    LATIN = "latin"
    """It makes words as Latin-1, which a Polish or Turkish text may do too."""
    CUT = "cut"
    TOO_LONG = "too_long"
    ENCODING = "encoding"

    def key(self, field: str) -> str:
        return f"{field}:{self}"


class _Cut(bytes):
    """Text that fills its field, and has most likely been cut short."""


def read_tags(path: Path) -> Tags:
    """Return what can be read for certain. Of a bad file that may be nothing."""
    return Tags(**{name: text for name, text in read_with_doubts(path).items() if name in NAMES})


def read_with_doubts(path: Path) -> dict[str, str]:
    """Return the fields of `Tags` that are filled. One in doubt has its `Doubt.key` for a name."""
    found: dict[str, tuple[Doubt | None, str]] = {}
    try:
        identified = identify(path)
        if not (demuxer := identified.format.demuxer):
            return {}
        with path.open("rb") as file:
            # The format's own tags come first, then those that programs stick to either end.
            readers = (*OWN_TAGS.get(demuxer, ()), *_id3v2_readers(file), _ape, _id3v1)
            for reader in dict.fromkeys(readers):
                for field, (doubt, text) in _fields(_entries(reader, file, identified.offset)):
                    if field not in found or (found[field][0] and not doubt):
                        found[field] = doubt, text
    except (FormatError, OSError) as error:
        logger.debug("%s has no readable tags: %r", path, error)
    return {doubt.key(field) if doubt else field: text for field, (doubt, text) in found.items()}


def _entries(reader: Reader, file: BinaryIO, offset: int) -> list[tuple[str, str | bytes]]:
    entries = []
    try:
        for name, value in reader(file, offset):
            if (name := re.sub(r"[^\w©]|_", "", name).lower()) in KNOWN:
                entries.append((name, value))
    # On damaged tags, mutagen raises more than its own errors.
    except Exception as error:
        logger.debug("%r stopped: %r", reader, error)
    return entries


def _fields(
    entries: list[tuple[str, str | bytes]],
) -> Iterator[tuple[str, tuple[Doubt | None, str]]]:
    """Yield each field's readings, the best name first."""
    values: dict[str, list[tuple[Doubt | None, str]]] = {}
    for (name, _), reading in zip(entries, _readings([v for _, v in entries]), strict=True):
        values.setdefault(name, []).append(reading)
    for field, names in NAMES.items():
        for readings in filter(None, map(values.get, names.split())):
            texts = [text for _, text in readings]
            if field in ("track_number", "disc_number"):
                texts = [re.sub(r"^0+(?=\d)|\s*/.*", "", text) for text in texts]
            joined = SEPARATOR.join(dict.fromkeys(filter(None, texts)))
            # One of two artists would be a wrong answer, so a doubt holds for all.
            doubts = {doubt for doubt, _ in readings}
            if len(joined) > LONGEST:
                doubts.add(Doubt.TOO_LONG)
            if joined:
                yield (
                    field,
                    (next((x for x in reversed(Doubt) if x in doubts), None), joined[:LONGEST]),
                )


def _readings(values: list[str | bytes]) -> Iterator[tuple[Doubt | None, str]]:
    legacy = [value for value in values if isinstance(value, bytes)]
    certain = dict(zip(legacy, legacy_text.decode_together(legacy), strict=True))
    short = [value for value in legacy if certain[value] is None and len(value) <= LONGEST]
    likely = dict(zip(short, legacy_text.as_western(short) or (), strict=False))
    for value in values:
        doubt = Doubt.CUT if isinstance(value, _Cut) else None
        text = certain[value] if isinstance(value, bytes) else value
        if text is None and isinstance(value, bytes):
            doubt, text = doubt or Doubt.LATIN, likely.get(value)
        if (cleaned := _clean(text)) is not None:
            yield doubt, cleaned
        else:
            shown = value.decode("latin-1") if isinstance(value, bytes) else value
            printable = "".join(x if x.isprintable() else "?" for x in shown[:LONGEST])
            yield Doubt.TOO_LONG if len(value) > LONGEST else Doubt.ENCODING, printable


def _clean(text: str | None) -> str | None:
    """Return None for text that is damaged, and "" for none."""
    if text is None or len(text) > 4 * LONGEST:
        return None
    if not (text := text.replace("\ufeff", "").strip("\0 \t\r\n")):
        return ""
    repaired = legacy_text.repair(text)
    return repaired and " ".join(unicodedata.normalize("NFC", repaired).split())


def _id3_frames(source: BinaryIO | Window) -> Entries:
    for frame in ID3(source, load_v1=False).values():
        if isinstance(frame, TextFrame) and frame.FrameID.startswith("T"):
            any_frame: Any = frame
            name = getattr(frame, "desc", frame.FrameID)
            for text in map(str, frame.genres if isinstance(frame, TCON) else any_frame.text):
                # Programs wrote their system's encoding, and called it Latin-1.
                is_legacy = any_frame.encoding == Encoding.LATIN1
                yield name, text.encode("latin-1") if is_legacy else text


def _id3v2(begin: int, file: BinaryIO, offset: int) -> Entries:
    yield from _id3_frames(Window(file, begin))


def _id3v2_readers(file: BinaryIO) -> list[Reader]:
    """Some programs put their own tag before the one that is there."""
    readers: list[Reader] = []
    begin = file.seek(0)
    while len(readers) < MOST_ID3_TAGS and re.fullmatch(rb"(?s)ID3.{7}", header := file.read(10)):
        readers.append(partial(_id3v2, begin))
        begin = file.seek(begin + id3_size(header))
    return readers


def _id3v1(file: BinaryIO, offset: int) -> Entries:
    file.seek(-128, io.SEEK_END)
    tag = file.read(128)
    if not tag.startswith(b"TAG"):
        return
    for name, begin in (("title", 3), ("artist", 33), ("album", 63)):
        text = tag[begin : begin + 30].split(b"\0")[0].rstrip()
        yield name, text if len(text) < 30 else _Cut(text)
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
    """mutagen would give up for a fault in any other block, such as the cover's."""
    at = offset + 4
    for _ in range(MOST_CHUNKS):
        file.seek(at)
        kind, length = file.read(1)[0], int.from_bytes(file.read(3))
        if kind & 0x7F == 4:
            yield from _vorbis_comments(io.BytesIO(file.read(length)))
        if kind & 0x80:
            return
        at += 4 + length


def _vorbis_comments(block: BinaryIO) -> Entries:
    block.read(int.from_bytes(block.read(4), "little") + 4)  # The vendor, and their number.
    for _ in range(MOST_CHUNKS):
        if not (length := block.read(4)):
            return
        name, _, value = block.read(int.from_bytes(length, "little")).partition(b"=")
        yield name.decode("latin-1"), _if_utf8(value)


def _if_utf8(value: bytes) -> str | bytes:
    try:
        return value.decode()
    except UnicodeDecodeError:
        return value


def _ogg(file: BinaryIO, offset: int) -> Entries:
    yield from mutagen.File(Window(file, offset), options=OGG_KINDS).tags


def _mp4(file: BinaryIO, offset: int) -> Entries:
    items: Any = MP4(Window(file, offset)).tags or {}
    for name, values in items.items():
        for value in values if isinstance(values, list) else ():
            if name in ("trkn", "disk"):
                yield name, str(value[0] or "")
            elif name == "xid " and (isrc := re.search(f":isrc:({ISRC})$", value)):
                yield "isrc", isrc[1]
            elif isinstance(value, str | bytes):
                yield name.rpartition(":")[2], value


def _quicktime(file: BinaryIO, offset: int) -> Entries:
    """mutagen knows only iTunes' tags. Recorders and editors write these two other kinds."""

    def within(parent: Chunk, skipped: int = 0) -> dict[bytes, Chunk]:
        return {
            x.name: x for x in atoms(file, parent.begin + skipped, parent.begin + parent.length)
        }

    def body(atom: Chunk) -> bytes:
        file.seek(atom.begin)
        return file.read(min(atom.length, 8 * LONGEST))

    movie = within(within(Chunk(b"", offset, file.seek(0, io.SEEK_END) - offset))[b"moov"])
    user_data = within(movie[b"udta"]) if b"udta" in movie else {}
    for name, atom in user_data.items():
        if name.startswith(b"\xa9"):
            text = body(atom)
            yield name.decode("latin-1"), _if_utf8(text[4 : 4 + int.from_bytes(text[:2])])
    for meta in filter(None, (movie.get(b"meta"), user_data.get(b"meta"))):
        # Only in MP4 does it begin with a version.
        parts = within(meta, 0 if any(body(meta)[:4]) else 4)
        if keys := parts.get(b"keys"):
            items = within(parts[b"ilst"])
            for number, key in enumerate(atoms(file, keys.begin + 8, keys.begin + keys.length), 1):
                if item := items.get(number.to_bytes(4)):
                    value = body(within(item)[b"data"])[8:]
                    yield body(key).decode("latin-1").rpartition(".")[2], _if_utf8(value)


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
    "mov": (_mp4, _quicktime),
    "ape": (_ape,),
    "wv": (_ape,),
    "au": (_au,),
}
