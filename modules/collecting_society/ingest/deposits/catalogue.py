"""Puts rows together into tracks, creations and releases, and finds where they disagree."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import pairwise
from typing import Any, NamedTuple, TypeVar

from ...common.tables.layout import squeezed
from ...common.tables.problems import Cell
from ...common.tables.reader import Line
from ...common.values import Values
from ...workflow.editing.reader import MAX_ITEMS
from .columns import (
    ARRANGER,
    COLUMNS,
    CREDIT_COLUMNS,
    OF_RIGHT,
    REQUIRED,
    ROW,
    VARIOUS,
    contribution_of,
    share_text,
)
from .credits import rights_of
from .details import OF_ORIGINAL, OF_WORK, PUBLIC_DOMAIN
from .problems import Report

Item = TypeVar("Item")
OF_TRACK = (*(column for column in COLUMNS if column not in OF_RIGHT), "release_artist")
IDENTITY = ("file", "title", "artist", "release", "track", "isrc", "ean", "disc", "side", ROW)
# East Asian keyboards also type Latin letters in full width.
NARROW = {code + 0xFEE0: code for code in range(0x21, 0x7F)}
OF_PEOPLE = {"contributor", *CREDIT_COLUMNS}


class Person(NamedTuple):
    name: str
    ipi: str | None

    @property
    def is_public_domain(self) -> bool:
        return squeezed(self.name) in PUBLIC_DOMAIN


class Credit(NamedTuple):
    person: Person
    contribution: str
    share: Decimal | None


@dataclass(eq=False)
class Group:
    """Rows that are about one thing, and the values that they agree on."""

    lines: list[Line]
    values: Values = field(default_factory=dict)

    def at(self, column: str) -> Cell:
        return next((x for x in self.lines if column in x.texts), self.lines[0]).at(column)

    def states(self, column: str) -> bool:
        """Whether it has a value, or a column in which an empty cell means that there is none."""
        names = OF_PEOPLE if column == "contributor" else {column}
        return column in self.values or not names.isdisjoint(self.lines[0].headers)


@dataclass(eq=False)
class Track(Group):
    """A creation in one place: on a release, or on none."""

    work: Any = None
    album: Any = None
    position: int = 0

    @property
    def disc(self) -> int | None:
        """From its column, or from a number such as 2-03. A side is no disc."""
        numbered = re.match(
            r"(?i)(?:(?:cd|dis[ck]) ?)?([1-9]\d?)[-.]0?[1-9]", self.lines[0].texts.get("track", "")
        )
        return self.lines[0].values.get("disc") or (int(numbered[1]) if numbered else None)


@dataclass(eq=False)
class Work(Group):
    tracks: list[Track] = field(default_factory=list)
    credits: list[Credit] = field(default_factory=list)
    file: Any = None
    rows: dict[tuple[Person, str], Line] = field(default_factory=dict)
    """By person and contribution, the row of each credit."""

    def stated_contributions(self) -> set[str]:
        """Return those whose holders a table lists that has no column for the contribution."""
        meant = {"contributor": "composition"} | CREDIT_COLUMNS
        return {meant[column] for column in self.lines[0].headers if column in meant}


@dataclass(eq=False)
class Album(Group):
    tracks: list[Track] = field(default_factory=list)

    @property
    def artist(self) -> str | None:
        """Unless it names its own, a release of several artists is a compilation, and has none."""
        if named := self.values.get("release_artist"):
            return None if squeezed(named) in VARIOUS else named
        names = {key(track.values["artist"]) for track in self.tracks}
        return self.tracks[0].values["artist"] if len(names) == 1 else None


@dataclass
class Catalogue:
    works: list[Work]
    albums: list[Album]
    origin: str | None = None
    """A format that numbers its own objects has one origin, whatever the external id."""
    earlier: dict[str, Values] | None = None
    """Those of that origin's objects which it is about."""


def key(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    return (value if value.isascii() else value.translate(NARROW)).casefold()


def are_alike(wanted: list[Credit], held: list[Credit]) -> bool:
    """An IPI counts only where both have one: that of a claimed artist is private."""

    def bare(credits: list[Credit]) -> Counter[Hashable]:
        return Counter((key(c.person.name), c.contribution, c.share) for c in credits)

    ipis = {(key(c.person.name), c.person.ipi) for c in held}
    return bare(wanted) == bare(held) and all(
        not c.person.ipi or ipis & {(key(c.person.name), c.person.ipi), (key(c.person.name), None)}
        for c in wanted
    )


def grouped(items: Iterable[Item], by: Callable[[Item], Hashable]) -> list[list[Item]]:
    groups = defaultdict(list)
    for item in items:
        groups[by(item)].append(item)
    return list(groups.values())


def assemble(lines: list[Line], report: Report) -> Catalogue:
    _number_by_disc(lines)
    lines = list(_completed(lines, report))
    tracks = _tracks(lines)
    _note_joined_rows(lines, tracks, report)
    for track in tracks:
        track.values = _agreed(track.lines, (*OF_TRACK, *OF_ORIGINAL), report)
        for line in track.lines:
            track.values = {x: line.values[x] for x in line.values.keys() & OF_WORK} | track.values
    catalogue = Catalogue(_works(tracks, report), _albums(tracks, report))
    _credit(catalogue.works, report)
    for groups, column in ((catalogue.works, "isrc"), (catalogue.albums, "ean")):
        first: dict[str, Group] = {}
        for group in groups:
            value = group.values.get(column)
            if value and first.setdefault(value, group) is not group:
                row = first[value].lines[0].place.row
                report.note("identifier_twice", *group.at(column), value=value, row=row)
    return catalogue


def _number_by_disc(lines: list[Line]) -> None:
    """Join disc and side to the track's number. People state them only where they change."""
    above: Values = {}
    sheet = None
    for line in lines:
        own = line.values
        is_same = key(own.get("release", above.get("release"))) == key(above.get("release"))
        if not (is_same and line.place.row and line.place[:2] == sheet):
            above, sheet = {}, line.place[:2]
        above |= {column: own[column] for column in ("release", "disc", "side") if column in own}
        own |= {column: above[column] for column in ("disc", "side") if column in above}
        if "track" in own:
            part, number = own["track"]
            own["track"] = 100 * (own.get("disc", 1) - 1) + (part or own.get("side", 0)), number


def _completed(lines: list[Line], report: Report) -> Iterable[Line]:
    """Fill in what people leave empty after the first row of a track, or of a release."""
    last: Line | None = None
    for line in lines:
        own, above = line.values, last.values if last else {}
        if last and line.place.row and last.place[:2] == line.place[:2]:
            named = [column for column in IDENTITY if column in line.texts]
            if all(key(own.get(column)) == key(above.get(column)) for column in named):
                if "title" not in own or OF_PEOPLE & line.texts.keys():
                    _inherit(line, last, OF_TRACK)
            elif _is_next_track(line, last):
                _inherit(line, last, ("release", "artist", "release_artist"))
        for column in REQUIRED:
            if column not in line.texts:
                report.error("required" if line.place.row else "tag_missing", *line.at(column))
        if own.keys() >= set(REQUIRED):
            yield line
        last = line


def _is_next_track(line: Line, last: Line) -> bool:
    own, above = line.values, last.values
    follows = "track" in own and own["track"] > above.get("track", own["track"])
    return follows and ("release" not in line.texts or own.get("release") == above.get("release"))


def _inherit(line: Line, above: Line, columns: Iterable[str]) -> None:
    for column in columns:
        if column in above.texts and column not in line.texts:
            line.texts[column] = above.texts[column]
            if column in above.values:
                line.values[column] = above.values[column]


def _split(lines: list[Line], column: str) -> list[list[Line]]:
    """Part rows by a column. One that leaves it empty stays with the row above."""
    value = next((line.values[column] for line in lines if column in line.values), None)
    groups = defaultdict(list)
    for line in lines:
        value = line.values.get(column, value)
        groups[key(value)].append(line)
    return list(groups.values())


def _tracks(lines: list[Line]) -> list[Track]:
    place = ("artist", "title", "release", "track", "disc", "side", ROW)
    tracks: list[Track] = []
    for group in grouped(lines, lambda line: tuple(key(line.values.get(c)) for c in place)):
        parts = [group]
        # Without a number, only file and ISRC tell namesakes apart.
        for column in ("ean",) if "track" in group[0].values else ("ean", "file", "isrc"):
            parts = [each for part in parts for each in _split(part, column)]
        tracks += map(Track, parts)
    return tracks


def _note_joined_rows(lines: list[Line], tracks: list[Track], report: Report) -> None:
    """A title that comes back may be another writer's row, or a second disc that nothing names."""
    above = {id(line): last for last, line in pairwise(lines)}
    for track in tracks:
        first_row = track.lines[0].place.row
        for last, line in pairwise(track.lines):
            if "title" in line.values and OF_PEOPLE.isdisjoint(line.texts):
                report.note("row_repeated", line.place, row=first_row)
            elif above[id(line)] is not last and line.values.keys().isdisjoint(("isrc", "file")):
                report.note("row_joined", line.place, row=first_row)


def _agreed(lines: list[Line], columns: Iterable[str], report: Report) -> Values:
    values = {}
    for column in columns:
        filled = [line for line in lines if column in line.values]
        for line in filled:
            first = filled[0]
            values[column] = first.values[column]
            if key(line.values[column]) != key(values[column]):
                other, row = first.texts[column], first.place.row or first.place.file
                report.error(
                    "differs", *line.at(column), value=line.texts[column], other=other, row=row
                )
    return values


def _works(tracks: list[Track], report: Report) -> list[Work]:
    """Namesakes are one creation if they have the same ISRC or file. Else "Intro" is not."""
    works: list[Work] = []
    known: dict[Hashable, Work] = {}
    for track in tracks:
        values = track.values
        name = key(values["artist"]), key(values["title"])
        marks = [(name, column, values[column]) for column in ("isrc", "file") if column in values]
        work = next((known[mark] for mark in marks if mark in known), None)
        if work is None:
            works.append(work := Work([]))
        known |= dict.fromkeys(marks, work)
        work.lines += track.lines
        work.tracks.append(track)
        track.work = work
    for work in works:
        # Each release may have a file and a licence of its own.
        for track in reversed(work.tracks):
            work.values |= track.values
        firsts = [
            Line(t.lines[0].place, t.lines[0].headers, t.values, t.values) for t in work.tracks
        ]
        work.values |= _agreed(firsts, ("isrc", "iswc"), report)
    return works


def _albums(tracks: list[Track], report: Report) -> list[Album]:
    released = [track for track in tracks if "release" in track.values]
    for track in tracks:
        if "release" not in track.values and track.values.keys() & {"ean", "release_date"}:
            report.note("no_release", *track.at("release"))
    groups = []
    for namesakes in grouped(released, lambda track: key(track.values["release"])):
        parts = _parted(namesakes, "ean")
        parts = [
            e for p in parts for e in ([p] if _is_counted(p) else _parted(p, "release_artist"))
        ]
        # Two tracks with one number are the sign of two releases with one title.
        for column in ("artist", "release_date"):
            parts = [e for p in parts for e in (_parted(p, column) if _twice(p) else [p])]
        groups += parts
    groups.sort(key=lambda group: group[0].lines[0].place)
    return [_album(group, report) for group in groups]


def _parted(tracks: list[Track], column: str) -> list[list[Track]]:
    """One that leaves the column empty goes with the track above, unless its number is taken."""
    value = next((track.values[column] for track in tracks if column in track.values), None)
    groups: dict[Hashable, list[Track]] = defaultdict(list)
    taken = set()
    for track in tracks:
        number = track.values.get("track")
        if column in track.values or (number and (key(value), number) in taken):
            value = track.values.get(column)
        groups[key(value)].append(track)
        taken.add((key(value), number))
    return list(groups.values())


def _twice(tracks: list[Track]) -> list[Track]:
    numbered = grouped((t for t in tracks if "track" in t.values), lambda t: t.values["track"])
    return [track for same in numbered for track in same[1:]]


def _is_counted(tracks: list[Track]) -> bool:
    return all("track" in track.values for track in tracks) and not _twice(tracks)


def _name_artist(album: Album, report: Report) -> None:
    """Programs also fill in each track's own artist as that of a compilation."""
    named = [x.values["release_artist"] for x in album.lines if "release_artist" in x.values]
    if len(set(map(key, named))) == 1:
        album.values["release_artist"] = named[0]
    elif not album.artist:
        names = [track.values["artist"] for track in album.tracks]
        main = min(names, key=len)
        if named or all(f"{key(name)} ".startswith(f"{key(main)} ") for name in names):
            report.note("compilation", *album.at("release"), value=album.values["release"])


def _album(tracks: list[Track], report: Report) -> Album:
    lines = [line for track in tracks for line in track.lines]
    for track in _twice(tracks):
        report.error("track_twice", *track.at("track"), release=track.values["release"])
    if len(tracks) > MAX_ITEMS:
        report.error("too_many", *tracks[MAX_ITEMS].at("release"), limit=MAX_ITEMS)
    album = Album(lines, _agreed(lines, ("release", "ean", "release_date"), report))
    numbers = [track.values.get("track") for track in tracks]
    is_plain = all(number and not number[0] for number in numbers)
    album.tracks = sorted(tracks, key=lambda t: ("track" not in t.values, t.values.get("track")))
    for position, track in enumerate(album.tracks, 1):
        track.album, track.position = album, track.values["track"][1] if is_plain else position
    _name_artist(album, report)
    return album


def _credit(works: list[Work], report: Report) -> None:
    rights = {track: rights_of(track.lines, report) for work in works for track in work.tracks}
    people = _people([line for lines in rights.values() for line in lines])
    for line in _possible_fractions(rights.values()):
        percent = share_text(line.values["share"] * 100)
        report.error("fraction", *line.at("share"), value=line.texts["share"], percent=percent)
    for work in works:
        for track in work.tracks:
            credits = _credits(rights[track], people, report)
            if len(credits) > MAX_ITEMS:
                report.error("too_many", *track.at("contributor"), limit=MAX_ITEMS)
            if credits and work.credits and Counter(credits) != Counter(work.credits):
                report.error("rights_differ", *track.at("contributor"), row=work.lines[0].place.row)
            work.credits = work.credits or credits
            for line in rights[track]:
                person = people[key(line.values["contributor"]), line.values.get("ipi")]
                work.rows.setdefault((person, line.values["contribution"]), line)


def _possible_fractions(tracks: Iterable[list[Line]]) -> list[Line]:
    """Return shares without a percent sign if all are at most 1, or else those that add up to 1."""
    groups = [
        same
        for rights in tracks
        for same in grouped(
            (x for x in rights if "share" in x.values and "%" not in x.texts["share"]),
            lambda line: line.values.get("contribution"),
        )
    ]
    if any(line.values["share"] > 1 for same in groups for line in same):
        groups = [same for same in groups if same[1:] and sum(x.values["share"] for x in same) == 1]
    return [line for same in groups for line in same]


def _people(lines: list[Line]) -> dict[tuple[str, str | None], Person]:
    """A name without an IPI is the person who has that name, if there is only one."""
    people: dict[tuple[str, str | None], Person] = {}
    named = [line.values for line in lines if "contributor" in line.values]
    for same in grouped(named, lambda values: key(values["contributor"])):
        name = same[0]["contributor"]
        ipis = {values["ipi"] for values in same if "ipi" in values}
        people |= {(key(name), ipi): Person(name, ipi) for ipi in ipis}
        people[key(name), None] = Person(name, ipis.pop() if len(ipis) == 1 else None)
    return people


def _credits(
    rights: list[Line], people: dict[tuple[str, str | None], Person], report: Report
) -> list[Credit]:
    credits: dict[tuple[Person, str], Credit] = {}
    totals: dict[str, Decimal] = defaultdict(Decimal)
    for line in rights:
        values = line.values
        person = people[key(values["contributor"]), values.get("ipi")]
        credit = Credit(person, values["contribution"], values.get("share"))
        if credit[:2] in credits:
            report.error("right_twice", *line.at("contributor"), value=person.name)
            continue
        credits[person, credit.contribution] = credit
        name = contribution_of(credit.contribution)
        totals[name] += credit.share or 0
        if credit.share and (total := totals[name]) > 100:
            report.error("shares", *line.at("share"), name=name, total=share_text(total))
        if credit.contribution == ARRANGER and (not credit.share or person.is_public_domain):
            report.error("arranger", *line.at("share"))
    return list(credits.values())
