"""Makes rows of the tags of a deposit that has no table."""

from collections.abc import Iterator
from contextlib import suppress

from society_storage.inventory import Listed
from society_storage.tags import LONGEST, Doubt

from ...common.tables import dates
from ...common.tables.problems import Place, Unreadable
from ...common.tables.reader import Line
from . import columns
from .catalogue import grouped, key
from .credits import names_in
from .problems import Report
from .table import TableReader

TAGGED = {"title": "title", "artist": "artist", "album": "release", "isrc": "isrc"}
TAGGED |= {"iswc": "iswc", "ean": "ean", "track_number": "track", "date": "release_date"}
TAGGED |= {"album_artist": "release_artist", "disc_number": "disc"}
CREDITED = {"composer": "composition", "lyricist": "lyrics"}
# Text with such a doubt is likely right, and its sender is asked to check it.
LIKELY = (Doubt.LATIN, Doubt.CUT)

Cells = dict[str, str]


def lines_of(recordings: list[Listed], reader: TableReader, report: Report) -> Iterator[Line]:
    for album in (x for same in grouped(recordings, _album_of) for x in _namesakes(same)):
        given = [_cells(file, report) for file in album]
        numbers = [_number(each) for each in given if "track" in each]
        days = {each["release_date"] for each in given if "release_date" in each}
        for file, each in zip(album, given, strict=True):
            # Several discs count from 1, and a track's date may be that of its recording.
            if len(set(numbers)) < len(numbers):
                each.pop("track", None)
            if len(days) > 1:
                each.pop("release_date", None)
            unread = _report_doubts(file, each, report)
            for credit in _credits(file) or [{}]:
                line = reader.read_line(Line(Place(file.path), {}), each | credit, None)
                line.values["file"] = line.texts["file"] = file.path
                line.texts |= unread
                yield line


def _text(file: Listed, tag: str) -> str:
    names = (tag, *(doubt.key(tag) for doubt in LIKELY))
    return next((file.tags[name] for name in names if name in file.tags), "")


def _report_doubts(file: Listed, cells: Cells, report: Report) -> Cells:
    """Return the required cells that are there, but cannot be read."""
    unread = {}
    for tag, column in (TAGGED | {tag: tag for tag in CREDITED}).items():
        for doubt in Doubt:
            if (text := file.tags.get(doubt.key(tag))) is not None:
                tell = report.note
                if column in columns.REQUIRED and column not in cells:
                    tell, unread[column] = report.error, text
                tell(f"tag_{doubt}", Place(file.path), column, value=text[:80], limit=LONGEST)
    return unread


def _album_of(file: Listed) -> tuple[str, str]:
    return key(_text(file, "album")), key(_text(file, "album_artist"))


def _namesakes(album: list[Listed]) -> list[list[Listed]]:
    """Artists who each have a track 1 have not made one "Greatest Hits" together."""

    def is_first(file: Listed) -> bool:
        return file.tags.get("track_number") == "1" == file.tags.get("disc_number", "1")

    parts = grouped(album, lambda file: key(_text(file, "artist")))
    are_apart = not _text(album[0], "album_artist") and all(any(map(is_first, x)) for x in parts)
    return parts if are_apart else [album]


def _number(cells: Cells) -> tuple[int, columns.Number]:
    return columns.disc(cells.get("disc", "1")), columns.track(cells["track"])


def _cells(file: Listed, report: Report) -> Cells:
    """Tags often hold only a year, which is no release date."""
    given = {column: text for tag, column in TAGGED.items() if (text := _text(file, tag))}
    has_artist = any(name.partition(":")[0] == "artist" for name in file.tags)
    if not has_artist and "release_artist" in given:
        given["artist"] = given["release_artist"]
    for column in given.keys() & {"isrc", "iswc", "ean"}:
        if found := columns.identifiers_in(column, given[column]):
            if found[1:]:
                report.note("tag_several", Place(file.path), column, value=", ".join(found))
            given[column] = found[0]
    of_release = {c: given.pop(c, "") for c in ("release_date", "track", "disc", "release_artist")}
    if "release" in given:
        with suppress(Unreadable):
            given["release_date"] = dates.read_date(of_release["release_date"]).isoformat()
        for column, read in (("track", columns.track), ("disc", columns.disc)):
            with suppress(Unreadable):
                read(of_release[column])
                given[column] = of_release[column]
        if of_release["release_artist"]:
            given["release_artist"] = of_release["release_artist"]
    return given


def _credits(file: Listed) -> list[Cells]:
    return [
        {"contributor": name, "contribution": contribution}
        for tag, contribution in CREDITED.items()
        for name in names_in(_text(file, tag))
    ]
