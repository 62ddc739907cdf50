"""Reads cue sheets, M3U playlists and VirtualDJ's histories."""

import html
import re
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, date, datetime
from urllib.parse import unquote

from trytond.modules.collecting_society.common.tables.problems import Place, Unreadable

from . import music, quantities
from .result import Music, Reading
from .source import Source

TAG = re.compile(
    r"<(artist|title|remix|songlength|lastplaytime|time)>([^<]{0,2000}(?:<(?!/)[^<]{0,200}){0,5})</\1>"
)
ENTITY = re.compile(r"&(?:amp|lt|gt|quot|apos|#\d{1,6}|#x[0-9a-fA-F]{1,5});")
EXTINF = re.compile(r'#EXTINF:\s*(-?[\d.]*)(?:"[^"]*"|[^,"])*,?(.*)', re.IGNORECASE)
INDEX = re.compile(r"0?1\s+(\d{1,4}):(\d\d?):(\d\d?)")
TRACK = re.compile(r"\s*TRACK\s+\d+\s+AUDIO\s*$", re.IGNORECASE)


def is_cue(top: list[str]) -> bool:
    return any(map(TRACK.match, top))


def is_m3u(top: list[str]) -> bool:
    lines = [line.strip() for line in top if line.strip()]
    paths = [x for x in lines if music.AUDIO.search(x[-12:]) and not re.search(r'[\t;"]|,\S', x)]
    is_marked = any(line.upper().startswith(("#EXTM3U", "#EXTINF", "#EXTVDJ")) for line in lines)
    return is_marked or 0 < len(paths) == sum(not line.startswith("#") for line in lines)


def _milliseconds(text: str, reading: Reading, place: Place) -> int | None:
    if not text or text.startswith("-"):  # Not known.
        return None
    try:
        return quantities.duration(text) or None
    except Unreadable as cause:
        reading.refuse(cause, place)
        return None


def read_m3u(source: Source, reading: Reading) -> str:
    format_ = "m3u"
    tags: dict[str, str] = {}
    tagged = 0
    for row, line in enumerate(source.lines(), 1):
        is_vdj = line.upper().startswith("#EXTVDJ:")
        if is_vdj or (info := EXTINF.match(line[:5000])):
            if tags and is_vdj == ("is_vdj" in tags):  # The entry before has no path.
                _add_entry(tags, "", source.at(tagged), reading)
                tags = {}
            tagged = row
            if is_vdj:
                format_, tags["is_vdj"] = "virtualdj", ""
                for tag, text in TAG.findall(line[:10_000]):
                    tags[tag] = ENTITY.sub(lambda found: html.unescape(found[0]), text)
            elif info:
                artist, title = music.artist_and_title(info[2])
                tags = {"artist": artist or "", "title": title, "songlength": info[1]} | tags
        elif line and not line.startswith("#"):
            _add_entry(tags, line, source.at(tagged if tags else row), reading)
            tags = {}
    if tags:
        _add_entry(tags, "", source.at(tagged), reading)
    return format_


def _add_entry(tags: dict[str, str], path: str, place: Place, reading: Reading) -> None:
    title, artist, remix = (
        music.name(tags.get(tag), reading, place) for tag in ("title", "artist", "remix")
    )
    if not title or music.AUDIO.search(title):
        named = music.of_file(title or (unquote(path) if "://" in path else path))
        title, artist = named.title, artist or named.artist
    time = _milliseconds(tags.get("songlength", ""), reading, place)
    day: date | None = None
    with suppress(ValueError, OverflowError, OSError):
        day = datetime.fromtimestamp(int(tags.get("lastplaytime", "")), UTC).date()
    # In a playlist, the last play is that of some other night.
    day = day if "time" in tags and day and day.year > 2000 else None
    played = Music(music.with_version(title, remix), artist, length=music.whole_seconds(time))
    reading.add_play(played, place.row, day, time)


@dataclass
class _Track:
    row: int
    file: str
    is_audio: bool = True
    facts: dict[str, str] = field(default_factory=dict)
    start: int | None = None


def read_cue(source: Source, reading: Reading) -> str:
    lines = source.lines()
    # It counts hours, minutes and seconds, and names each track's own file below the track.
    is_rekordbox = any(x.startswith("REM") and "rekordbox" in x.lower() for x in lines[:50])
    disc = current = _Track(0, "")
    tracks, file = [], ""
    for row, line in enumerate(lines, 1):
        command, rest = [*line.split(maxsplit=1), "", ""][:2]
        command = command.upper()
        if command == "TRACK":
            current = _Track(row, file, rest.upper().endswith("AUDIO"))
            tracks.append(current)
        elif command == "FILE" and is_rekordbox and tracks:
            current.facts[command] = _unquoted(rest.rpartition(" ")[0])
        elif command == "FILE":
            file = _unquoted(rest.rpartition(" ")[0])
        elif command == "INDEX" and (index := INDEX.fullmatch(rest)):
            a, b, c = map(int, index.groups())
            frames = (a * 3600 + b * 60 + c) * 75 if is_rekordbox else (a * 60 + b) * 75 + c
            current.start, current.file = round(frames * 1000 / 75), file
        elif command in ("TITLE", "PERFORMER", "SONGWRITER", "ISRC"):
            current.facts[command] = _unquoted(rest)
    # The performer of a recorded mix is its DJ.
    shared = {} if is_rekordbox else {k: v for k, v in disc.facts.items() if k != "TITLE"}
    is_one_file = len({track.file for track in tracks}) < len(tracks)
    for track, following in zip(tracks, [*tracks[1:], disc], strict=False):
        if track.is_audio:
            time = None
            if track.file == following.file and track.start is not None and following.start:
                time = following.start - track.start if following.start > track.start else None
            facts = {"FILE": "" if is_one_file else track.file} | shared | track.facts
            reading.add_play(_music(facts, source.at(track.row), reading), track.row, None, time)
    return "cue"


def _unquoted(text: str) -> str:
    return text[1:-1] if len(text) > 1 and text[0] == text[-1] == '"' else text


def _music(facts: dict[str, str], place: Place, reading: Reading) -> Music:
    title, artist, writers = (
        music.name(facts.get(key), reading, place) for key in ("TITLE", "PERFORMER", "SONGWRITER")
    )
    if not title:
        named = music.of_file(facts["FILE"])
        title, artist = named.title, named.artist or artist
    if not title:
        reading.note("no_title", place)
    isrc = music.identifier("isrc", facts.get("ISRC", ""), reading, place, "ISRC")
    return Music(title, artist, writers, isrc)
