"""Compares a dump with its content, that content's creation, and the creation's release."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple, TypeAlias

from trytond.pool import Pool

from ...common.text import fold
from ...repertoire.creation import Creation
from ...repertoire.identifiers import IDENTIFIERS, BadIdentifier
from ...repertoire.release import Release
from ..contents.content import AUDIO_PROPERTIES, Content
from .dump import Dump

# Decoders differ in how much padding they take for sound.
LENGTH_TOLERANCE = 0.5

Target: TypeAlias = Content | Creation | Release


class Proposal(NamedTuple):
    target: Target
    field: str
    value: str
    """As `text_of` gives it."""


def text_of(value: object) -> str | None:
    """Return a field's value as a request keeps it: an artist by its code."""
    return None if value in (None, "") else str(getattr(value, "code", value))


def value_of(field: str, text: str | None) -> Any:
    if text is None or field not in AUDIO_PROPERTIES:
        return text
    return float(text) if field == "length" else int(text)


def proposals(dump: Dump) -> list[Proposal]:
    content = dump.content
    return [*_measurements(dump, content), *(_tags(dump, content) if content.creation else ())]


def _measurements(dump: Dump, content: Content) -> Iterator[Proposal]:
    for field in AUDIO_PROPERTIES:
        found, stored = getattr(dump, field), getattr(content, field)
        tolerance = LENGTH_TOLERANCE if field == "length" else 0
        if found is not None and (stored is None or abs(found - stored) > tolerance):
            yield Proposal(content, field, str(found))


def _tags(dump: Dump, content: Content) -> Iterator[Proposal]:
    creation = content.creation
    for field in ("isrc", "iswc"):
        with suppress(BadIdentifier):
            number = IDENTIFIERS[field][0](getattr(dump, field) or "")
            # Programs fill the tag with zeros.
            if number != getattr(creation, field) and number[-7:].strip("0"):
                yield Proposal(creation, field, number)
    if _differs(dump.title, creation.title):
        yield Proposal(creation, "title", dump.title)
    if _differs(dump.artist, creation.artist.name):
        # A tag neither renames an artist nor makes one. It can only name another of one's own.
        theirs = Pool().get("repertoire.artist").search([("administrators", "=", content.uploader)])
        named = [artist for artist in theirs if not _differs(dump.artist, artist.name)]
        if len(named) == 1:
            yield Proposal(creation, "artist", named[0].code)
    # Of several releases, nobody knows which one the tag means.
    releases = {track.release for track in creation.releases}
    releases = {release for release in releases if release.is_administered_by(content.uploader)}
    if len(releases) == 1 and _differs(dump.album, (release := releases.pop()).title):
        yield Proposal(release, "title", dump.album)


def _differs(tag: str | None, typed: str) -> bool:
    """Case and accents are the typist's business."""
    return tag is not None and fold(tag) != fold(typed)
