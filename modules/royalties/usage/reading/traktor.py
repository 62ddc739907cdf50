"""Reads a history of Traktor. Its plays are the entries of the protocol, not of the collection."""

import re
from contextlib import suppress
from datetime import date, timedelta
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree
from trytond.modules.collecting_society.common.tables.problems import Place, Unreadable

from . import music, quantities
from .result import Music, Reading
from .source import Source

MOST_ELEMENTS = 500_000
NONE = Element("none")


def is_nml(top: list[str]) -> bool:
    start = "".join(top)[:5000].lstrip()
    return start.startswith("<") and bool(re.search(r"<NML\b|<!DOCTYPE NML", start))


def read_traktor(source: Source, reading: Reading) -> str:
    text = source.whole_text().lstrip()
    if text.count("<") > 2 * MOST_ELEMENTS:
        raise Unreadable("traktor_collection")
    try:
        root = ElementTree.fromstring(text)
    except DefusedXmlException:
        raise Unreadable("entities") from None
    except ParseError as error:
        raise Unreadable("xml", error.position[0]) from None
    collection = {_key(entry): entry for entry in root.iterfind("COLLECTION/ENTRY")}
    playlists = list(root.iter("PLAYLIST"))
    histories = [each for each in playlists if each.get("TYPE") == "PROTOCOL"]
    if not histories and len(playlists) != 1:
        raise Unreadable("traktor_collection")
    entries = [entry for each in histories or playlists for entry in each.iterfind("ENTRY")]
    previews = 0
    for row, entry in enumerate(entries, 1):
        played = _child(entry, "EXTENDEDDATA")
        if played.get("PLAYEDPUBLIC") == "0":
            previews += 1
            continue
        key, place = _child(entry, "PRIMARYKEY").get("KEY", ""), source.at(row)
        track = collection.get(key, NONE)
        length = _time(_child(track, "INFO"), "PLAYTIME", place, reading)
        time = _time(played, "DURATION", place, reading)
        title = music.name(track.get("TITLE"), reading, place)
        artist = music.name(track.get("ARTIST"), reading, place)
        named = music.of_file(key.replace("/:", "/"))
        found = Music(title, artist) if title else named._replace(artist=artist or named.artist)
        found = found._replace(length=music.whole_seconds(length))
        reading.add_play(found, row, _day(played), length if time is None else time)
    if previews:
        reading.note("previews", source.place, count=previews)
    return "traktor"


def _child(element: Element, tag: str) -> Element:
    return next(element.iterfind(tag), NONE)


def _key(entry: Element) -> str:
    return "".join(_child(entry, "LOCATION").get(part, "") for part in ("VOLUME", "DIR", "FILE"))


def _time(element: Element, name: str, place: Place, reading: Reading) -> int | None:
    try:
        return quantities.duration(text) if (text := element.get(name)) else None
    except Unreadable:
        reading.note("time_unread", place, name)
        return None


def _day(played: Element) -> date | None:
    with suppress(ValueError, OverflowError):
        bits = int(played.get("STARTDATE", ""))
        later = timedelta(seconds=int(played.get("STARTTIME", "0")))
        return date(bits >> 16, bits >> 8 & 255, bits & 255) + later
    return None
