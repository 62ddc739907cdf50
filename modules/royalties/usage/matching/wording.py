"""What a line says, and the ways in which that can be read."""

import hashlib
import re
from collections.abc import Iterator
from typing import NamedTuple

from .spelling import Title, Words, names_in, read_name, read_title

TRACK_NUMBER = re.compile(
    r"\s*(?:(?:track ?|#)?(?:\d{1,2}[-.])?[A-D]?\d{1,3}\s*(?:[.):_]|\s?[-–]\s|-(?=\D))\s*"
    r"|[(\[]\d{1,3}[)\]]\s*|(?:\d-\d\d|0\d{1,2}|[A-D]\d)\s+|(?P<bare>\d{1,2})\s+)(?=\S)",
    re.IGNORECASE,
)
DASH = re.compile(r"\s[-–—]\s|_-_")
LAST_BRACKET = re.compile(r"(.+)\(([^()]+)\)\s*")
NOBODY = {"", "-", "?", "unknown", "unknownartist", "unbekannt", "unbekannterkunstler", "na", "id"}
NOBODY |= {"various", "variousartists", "va", "diverse", "diverseinterpreten"}
Names = tuple[tuple[Words, bool], ...]


class Line(NamedTuple):
    title: str | None = None
    artist: str | None = None
    writers: str | None = None
    isrc: str | None = None
    iswc: str | None = None
    ean: str | None = None
    length: int | None = None
    is_release: bool | None = False
    band: str | None = None  # The code of the artist who played what names none.
    arrived: int = 2**62

    @property
    def identifiers(self) -> list[str]:
        stated = (self.ean,) if self.is_release else (self.isrc, self.iswc)
        return [each for each in stated if each]


class Reading(NamedTuple):
    title: Title
    artists: Names
    writers: Names
    is_literal: bool = False
    is_sure: bool = True


def _names(cell: str | None) -> Names:
    names = names_in(cell) if cell else ()
    return () if not names or names[0][0].key in NOBODY else names


def _unnumbered(title: str) -> tuple[str, bool] | None:
    """Return it without a track number, and whether that surely is one: "7 Days" has none."""
    if not (found := TRACK_NUMBER.match(title)):
        return None
    rest = title[found.end() :]
    if not (bare := found["bare"]):
        return rest, not rest[0].isdigit() or found[0].endswith(" ")
    words = read_title(rest).main.words
    is_plural = any(word.endswith("s") for word in words[:2])
    if int(bare) < 10:
        return rest, len(words) > 1 + is_plural
    return rest, int(bare) <= 30 and len(words) > is_plural


def readings(line: Line) -> list[Reading]:
    """The first is the literal one."""
    title, artists, writers = line.title or "", _names(line.artist), _names(line.writers)

    def numbered(text: str, by: Names, of: Names, is_literal: bool = False) -> Iterator[Reading]:
        yield Reading(read_title(text), by, of, is_literal)
        if bare := _unnumbered(text):
            yield Reading(read_title(bare[0]), by, of, False, bare[1])

    found = list(numbered(title, artists, writers, True))
    if artists and line.artist:
        if swapped := _names(title):
            found += numbered(line.artist, swapped, ())
        if bare := _unnumbered(line.artist):
            found.append(Reading(found[0].title, _names(bare[0]), writers, False, bare[1]))
    elif line.writers:
        # A set list's "Title (Composer)" looks like a title with a subtitle.
        found.append(Reading(read_title(f"{title} ({line.writers})"), (), ()))
    elif credited := LAST_BRACKET.fullmatch(title):
        found += numbered(credited[1], (), _names(credited[2]))
    halves = DASH.split((_unnumbered(title) or (title,))[0], 1)
    if len(halves) == 2 and not artists:
        found += numbered(halves[1], _names(halves[0]), writers)
        found += numbered(halves[0], _names(halves[1]), writers)
    elif len(halves) == 2 and read_name(halves[0]).key == artists[0][0].key:
        found += numbered(halves[1], artists, writers)
    return found


def key_of(line: Line, literal: Reading, licensee: int) -> str:
    """Return what equal lines share. A title alone is equal only for the same licensee."""
    title = literal.title
    names = ["".join(each[0][0].words) if each else "" for each in literal[1:3]]
    names[0] = names[0] or line.band or ""
    parts = [title.main.article, "".join(title.main.words), *title.main.numbers, "|"]
    parts += [*sorted(title.version), "|", *names, *line.identifiers, str(bool(line.is_release))]
    if not (any(names) or line.identifiers):
        parts.append(str(licensee))
    return hashlib.blake2b("\0".join(parts).encode(), digest_size=16).hexdigest()


def hints(line: Line, ways: list[Reading]) -> tuple[str, str]:
    """Return the keys of a title and a name, by which a new song finds this line."""
    named = [way for way in ways if way.artists or way.writers] or ways
    way = named[1] if named[1:] and named[1].artists is named[0].artists else named[0]
    names = way.artists or way.writers
    if line.band and not ways[0].artists:
        return way.title.main.key, line.band
    whole = [name.key for name, is_one_of in names if not is_one_of]
    return way.title.main.key, min(whole, key=len, default="")
