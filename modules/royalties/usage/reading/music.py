"""Reads the names and identifiers of what was played."""

import re
import unicodedata

from trytond.modules.collecting_society.common.tables.cells import NOTHING, Column, ungarbled
from trytond.modules.collecting_society.common.tables.problems import Place, Unreadable
from trytond.modules.collecting_society.common.text import UNSTORABLE, one_line

from .limits import LONGEST_NAME
from .result import Music, Reading

NAME = Column(is_name=True)
SHAPES = {
    "isrc": re.compile(r"[A-Z]{2}[A-Z0-9]{3}[0-9]{7}"),
    "iswc": re.compile(r"T[0-9]{10}"),
    "ean": re.compile(r"[0-9]{11,14}|[0-9]{8}"),
}
DECORATION = re.compile(r"^IS[RW]C[:\s]+|[\s.'=\"\u200b\ufeff–-]")
DASHES = [re.compile(each) for each in (r"\s[–—]\s", r"\s--?\s", r"(?<=\D)[–—]|[–—](?=\D)")]
AUDIO = re.compile(r"(\.stem)?\.(mp[234]|m4[av]|aac|flac|wave?|aiff?|ogg|opus|wma|ape|wv)$", re.I)
COLOUR = re.compile(r"\x1b\[[\d;]*m")
GARBLED = re.compile("[ÃÂâÅÄÐ][^ -~]")


def name(text: str | None, reading: Reading, place: Place, column: str = "") -> str | None:
    """Return it as it is written, on one line."""
    if not text:
        return None
    if not text.isascii():
        if "\ufffd" in text:
            reading.note("damaged_text", place, column)
        elif GARBLED.search(text) and ungarbled(text):
            reading.note("garbled", place, column)
    if text.isprintable() and "  " not in text and unicodedata.is_normalized("NFC", text):
        return text.strip()[:LONGEST_NAME] or None
    return one_line(UNSTORABLE.sub(" ", COLOUR.sub("", text)))[:LONGEST_NAME] or None


def name_in_cell(cell: str, reading: Reading, place: Place, column: str) -> str | None:
    """Also undo, or refuse, what a spreadsheet has done to it."""
    if type(cell) is not str or cell.startswith(("#", "=", "'", "Err:")):
        try:
            cell = NAME.clean(cell, LONGEST_NAME)
        except Unreadable as cause:
            if cause.code in ("became_date", "became_number", "formula"):
                reading.refuse(cause, place, column)
    return name(str(cell), reading, place, column)


def identifier(kind: str, text: str, reading: Reading, place: Place, column: str) -> str | None:
    """Many are mistyped, and the title still tells what is meant."""
    if not text or text.strip().lower() in NOTHING or not text.strip():
        return None
    shape = SHAPES[kind]
    code = str(text) if shape.fullmatch(text) else DECORATION.sub("", text.upper())
    if not shape.fullmatch(code):
        reading.note("identifier", place, column, name=kind.upper())
        return None
    return code.lstrip("0").zfill(13) if kind == "ean" and len(code) > 8 else code


def with_version(title: str | None, version: str | None) -> str | None:
    if not title or not version or version.casefold() in title.casefold():
        return title
    return f"{title} {version}" if version[0] in "([" else f"{title} ({version})"


def artist_and_title(text: str) -> tuple[str | None, str]:
    for dash in DASHES:
        for found in dash.finditer(text):
            artist, title = text[: found.start()].strip(), text[found.end() :].strip()
            if artist and title and artist.count("(") <= artist.count(")"):
                return artist, title
    return None, text


def of_file(path: str) -> Music:
    """Its folders stay out: they may bear a person's name."""
    stem = AUDIO.sub("", re.split(r"[/\\]", path)[-1])
    stem = re.sub(r"^(0\d[ ._-]+|\d\d ?[.-] )(?=\S)", "", stem)
    artist, title = artist_and_title(one_line(UNSTORABLE.sub(" ", stem))[:LONGEST_NAME])
    return Music(title or None, artist)


def whole_seconds(milliseconds: int | None) -> int | None:
    return (milliseconds + 500) // 1000 or None if milliseconds else None
