"""Reads a list of titles that somebody has typed, and Mixxx's text export, which looks like one."""

import re
from itertools import pairwise

from trytond.modules.collecting_society.common.tables.problems import Place, Unreadable

from . import music, quantities
from .result import Music, Reading
from .tables.header import KNOWN, NAMING, key_of

LONGEST_LINE = 400
NUMBER = re.compile(r"[#(\[]?(\d{1,4})(?:(\.?[)\]]|[.:](?!\d))\s*|\s+[-–—.]\s+|\s+)(?=\S)")
BULLET = re.compile(r"^[-–*•·>]\s+")
START = re.compile(r"\[?((?:\d\d?:)?\d\d?:\d\d)\]?\s+(?:[-–—]\s+)?(?=\S)")
LENGTH = re.compile(r"(?<=[^\s–—-])(?:\s+[(\[]|\s+[-–—]\s+|\s+)(\d\d?:[0-5]\d)(?: min)?[)\]]?$")
HEADING = re.compile(
    r"[-=_*~#`\s]*$|# |//|.*:$|(set ?liste?|track ?liste?|playliste?|titelliste|musikfolge)\b"
    r"|\W*((\d\.?|1st|2nd|3rd|first|second|main) )?(set|encores?|zugaben?|pause|break|intermission)"
    r"( (\d|i+|one|two))?\W*$|(date|datum|venue|ort|band|artist|total|gesamt|summe): ",
    re.IGNORECASE,
)
VERSION = re.compile(
    r"\b(live|re-?mix|mix|edit|version|remaster\w*|acoustic|akustisch|akustik|unplugged|reprise"
    r"|instrumental|intro|outro|demo|dub|cover|solo|medley|part|pt|teil|no|nr|feat|ft|featuring"
    r"|encore|zugabe|extended|radio|original|new|neu|premiere|bonus|interlude|duet+|snippet)\b",
    re.IGNORECASE,
)
NO_NAME = re.compile(
    r"\d|[?!]|\b(the|a|an|of|to|in|on|is|are|i|it|you|your|me|my|we|for|with|love|song|not|don't"
    r"|die|das|ein|eine|ich|du|wir|ist|im|mit|für|nicht|lied)\b(?!\.)",
    re.IGNORECASE,
)
CREDIT = re.compile(r"(?:musi[ck]|comp|komp|written by|by|von|m|t)\w{0,6}[.:]\s+|(?:written )?by ")
PARTICLES = {"van", "von", "de", "der", "den", "di", "da", "le", "la", "and", "und", "trad."}
BRACKETS = re.compile(r"(.+?)\s*\(([^()]+)\)")
SET = re.compile(r"\d\.? set:?", re.IGNORECASE)
QUOTED = re.compile(r"[\"“„]([^\"“”„]+)[\"”“](?:\s+(?:by|von)\s+(.+))?")
EMAIL = re.compile(r"\w@[\w-]+\.\w")


def bare(line: str) -> str:
    """Return it without what could make a list look like a table."""
    line, is_numbered = re.subn(r"^\s*\d{1,4}[.)]\s+", "", line)
    line = re.sub(r"\([^()]*\)", "", line)
    is_entry = is_numbered or music.artist_and_title(line)[0]
    return line.replace(",", "") if is_entry and line.count(",") < 3 else line


def read_set_list(lines: list[str], place: Place, reading: Reading) -> str:
    rows = [
        (row, BULLET.sub("", line.strip())) for row, line in enumerate(lines, 1) if line.strip()
    ]
    if len(rows) > reading.limits.typed:
        raise Unreadable("set_list_too_long", limit=reading.limits.typed)
    if any(len(line) > LONGEST_LINE for _, line in rows):
        raise Unreadable("unknown_format")
    if rows and KNOWN.get(key_of(rows[0][1]), ("", 0))[0] in NAMING:
        reading.note("heading", place._replace(row=rows.pop(0)[0]))
    entries = _without_numbers(rows, place, reading)
    starts = [START.match(line) for _, line in entries]
    is_timed = 2 * sum(map(bool, starts)) > len(entries)
    times = _times(starts) if is_timed else [None] * len(entries)
    for (row, line), start, time in zip(entries, starts, times, strict=True):
        here = place._replace(row=row)
        line = line[start.end() :] if start and is_timed else line
        length = None
        if found := LENGTH.search(line):
            line, length = line[: found.start()], quantities.duration(found[1])
        if text := music.name(line, reading, here):
            named = _music(text)._replace(length=music.whole_seconds(length))
            reading.add_play(named, row, None, length or time)
    return "mixxx" if is_timed and re.match(r"\d+\. \d+:\d\d:\d\d ", rows[0][1]) else "set_list"


def _without_numbers(
    rows: list[tuple[int, str]], place: Place, reading: Reading
) -> list[tuple[int, str]]:
    """Leave out headings too. "99 Luftballons" keeps its number, unless the list counts along."""
    numbers = {row: found for row, line in rows if (found := NUMBER.match(line))}
    numbers = {row: x for row, x in numbers.items() if not SET.fullmatch(x.string)}
    counting = sum(int(b[1]) - int(a[1]) == 1 for a, b in pairwise(numbers.values()))
    marked = sum(bool(found[2]) for found in numbers.values())
    plain = sum(not HEADING.match(line) for _, line in rows)
    is_counted = counting > 0 and 2 * (counting + 1) >= max(len(numbers) + 1, plain)
    is_numbered = is_counted or 2 * marked > plain
    entries = []
    for row, line in rows:
        number = numbers.get(row) if is_numbered else None
        if number and not number[2] and 2 * marked > len(numbers):
            number = None
        is_above = is_numbered and row < min(numbers)
        if EMAIL.search(line) or is_above or (not number and HEADING.match(line)):
            reading.note("heading", place._replace(row=row))
        else:
            entries.append((row, line[number.end() :] if number else line))
    return entries


def _times(starts: list[re.Match[str] | None]) -> list[int | None]:
    """Each lasts until the next begins. Times of day, as in 20:15, tell nothing of that."""
    try:
        times = [quantities.duration(found[1]) if found else None for found in starts]
    except Unreadable:
        times = []
    if not times or times[0] is None or times[0] > 60_000:
        return [None] * len(starts)
    spans = pairwise([*times, None])
    return [b - a if a is not None and b is not None and b > a else None for a, b in spans]


def _music(text: str) -> Music:
    if music.SHAPES["isrc"].fullmatch(text):
        return Music(isrc=text)
    if quoted := QUOTED.fullmatch(text):
        return Music(quoted[1], quoted[2])
    artist, title = music.artist_and_title(text)
    if artist and not re.sub(r"[\W\d]", "", VERSION.sub("", title)) and VERSION.search(title):
        artist, title = None, text  # "Hafenlicht - Live"
    if found := BRACKETS.fullmatch(title):
        credit = CREDIT.match(found[2].lower())
        if credit or (not artist and _is_names(found[2])):
            return Music(
                found[1], artist, found[2][credit.end() if credit else 0 :].strip() or None
            )
    return Music(title, artist)


def _is_names(text: str) -> bool:
    names = [name.split() for name in re.split(r"[/,;&+]| and | und ", text)]
    words = [word for name in names for word in name if word not in PARTICLES]
    is_capitalised = all(not word[0].islower() for word in words)
    return (
        is_capitalised
        and max(map(len, names)) <= 4
        and not (VERSION.search(text) or NO_NAME.search(text))
    )
