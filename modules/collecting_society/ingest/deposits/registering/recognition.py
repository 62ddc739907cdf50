"""Finds the releases and creations of a table among those that the depositor has.

What its origin has made is known by any strong sign, since it may have been corrected. Anything
else is known only if it agrees in its name, and merely keeps a duplicate from being made.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from difflib import SequenceMatcher
from typing import Any, NamedTuple, TypeVar

from ..catalogue import Album, Work, are_alike, key
from .holdings import Held

# Of the letters of two titles, for one to be the other with a slip of the pen.
ALIKE = 0.75

Row = TypeVar("Row", Album, Work)


class Sign(NamedTuple):
    of_held: Callable[[Held], Iterable[Hashable]]
    of_row: Callable[[Any], Iterable[Hashable]]
    fits: Callable[[Any, Held], bool] = lambda row, held: True
    is_shared: bool = False
    """Whether several rows may be the same object."""


def _match(rows: Sequence[Row], held: list[Held], signs: list[Sign]) -> dict[Row, Held]:
    found: dict[Any, Held] = {}
    taken: set[Held] = set()
    ours_first = sorted(held, key=lambda each: each.deposited is None)
    for sign in signs:
        index = defaultdict(list)
        for each in ours_first:
            for mark in sign.of_held(each):
                index[mark].append(each)
        for row in rows:
            marks = () if row in found else sign.of_row(row)
            for each in (each for mark in marks for each in index.get(mark, ())):
                if (sign.is_shared or each not in taken) and sign.fits(row, each):
                    found[row] = each
                    taken.add(each)
                    break
    return found


def _ours(marks: Callable[[Held], Iterable[Hashable]]) -> Callable[[Held], Iterable[Hashable]]:
    return lambda held: () if held.deposited is None else marks(held)


def _may_agree(value: object, held: Held, name: str) -> bool:
    return value is None or not held.both(name) or key(value) in held.both(name)


def _credits_alike(work: Work, held: Held) -> bool:
    return held.is_theirs and are_alike(work.credits, held.values["rights"])


def _track_codes(release: Held) -> list[str]:
    deposited = (release.deposited or {}).get("tracks", ())
    return [track["code"] for track in release.tracks] or [code for code, _ in deposited]


def releases(albums: list[Album], held: list[Held], creations: list[Held]) -> dict[Album, Held]:
    titles = {each.code: each.both("title") for each in creations}

    def songs(release: Held) -> set[str]:
        return {title for code in _track_codes(release) for title in titles.get(code, ())}

    def own_songs(album: Album) -> list[str]:
        return [key(track.values["title"]) for track in album.tracks]

    def title(album: Album) -> list[str]:
        return [key(album.values["release"])]

    def is_renamed(album: Album, release: Held) -> bool:
        shared = len(songs(release).intersection(own_songs(album)))
        most = max(len(album.tracks), len(_track_codes(release)))
        return 2 * shared > most and _may_agree(album.values.get("ean"), release, "ean")

    def is_namesake(album: Album, release: Held) -> bool:
        is_theirs = key(album.artist) in release.both("artist")
        return is_theirs or not songs(release).isdisjoint(own_songs(album))

    def agrees(*names: str) -> Callable[[Album, Held], bool]:
        return lambda album, release: (
            is_namesake(album, release)
            and all(_may_agree(album.values.get(name), release, name) for name in names)
        )

    signs = [
        Sign(
            lambda r: [(t, ean) for t in r.both("title") for ean in r.both("ean")],
            lambda album: [(*title(album), key(album.values.get("ean")))],
        ),
        Sign(lambda r: r.both("title"), title, agrees("ean", "release_date")),
        Sign(_ours(lambda r: r.both("ean")), lambda album: [key(album.values.get("ean"))]),
        Sign(lambda r: r.both("title"), title, agrees("ean")),
        Sign(_ours(lambda r: r.both("title")), title, is_namesake),
        Sign(_ours(songs), own_songs, is_renamed),
    ]
    return _match(albums, held, signs)


def creations(
    works: list[Work], held: list[Held], albums: dict[Album, Held], all_releases: list[Held]
) -> dict[Work, Held]:
    places: dict[str, list[tuple[str, int]]] = defaultdict(list)
    for release in all_releases:
        for number, code in enumerate(_track_codes(release), 1):
            places[code].append((release.code, number))
    deposited_again = {release.code for release in albums.values()}
    numbers = {t: number for album in albums for number, t in enumerate(album.tracks, 1)}

    def names(each: Held) -> list[tuple[str, str]]:
        return [(artist, title) for artist in each.both("artist") for title in each.both("title")]

    def name(work: Work) -> tuple[str, str]:
        return key(work.values["artist"]), key(work.values["title"])

    def own_places(work: Work) -> list[tuple[str, int]]:
        return [(albums[t.album].code, numbers[t]) for t in work.tracks if t.album in albums]

    def numbered_places(work: Work) -> list[tuple[str, int]]:
        """A table may list only a release's further tracks."""
        return [(albums[t.album].code, t.position) for t in work.tracks if t.album in albums]

    def isrc(work: Work) -> list[str]:
        return [key(work.values.get("isrc"))]

    def agrees(work: Work, each: Held) -> bool:
        return _may_agree(work.values.get("isrc"), each, "isrc")

    def may_be_corrected(work: Work, each: Held) -> bool:
        return each.deposited is not None or agrees(work, each)

    def is_loose(work: Work, each: Held) -> bool:
        """A namesake on another release is another creation, unless it has moved from there."""
        on = {code for code, _ in places[each.code]}
        if not on:
            return may_be_corrected(work, each)
        is_unreleased = not any(track.album for track in work.tracks)
        has_moved = each.deposited is not None and on <= deposited_again
        return agrees(work, each) and (is_unreleased or has_moved)

    titles = {each.code: each.both("title") for each in held}
    listed = {
        release.code: {title for code in _track_codes(release) for title in titles.get(code, ())}
        for release in albums.values()
    }
    listed_again = {
        album
        for album, release in albums.items()
        if any(key(track.values["title"]) in listed[release.code] for track in album.tracks)
    }

    def is_retitled(work: Work, each: Held) -> bool:
        """Its place alone is too little: another song may have taken that."""
        iswc, title = work.values.get("iswc"), name(work)[1]
        if not (agrees(work, each) and _may_agree(iswc, each, "iswc")):
            return False
        if key(iswc) in each.both("iswc") or any(
            SequenceMatcher(None, title, old).ratio() >= ALIKE for old in each.both("title")
        ):
            return True
        # Had its file or its numbers come again, it would have been known by them.
        has_other_file = work.file and each.both("sha256")
        has_lost_number = any(work.states(x) and each.both(x) for x in ("isrc", "iswc"))
        is_among_the_same = any(track.album in listed_again for track in work.tracks)
        return is_among_the_same and not (has_other_file or has_lost_number)

    at_place = Sign(
        lambda c: [(n, place) for n in names(c) for place in places[c.code]],
        lambda work: [(name(work), place) for place in own_places(work)],
        agrees,
    )
    signs = [
        Sign(
            lambda c: [(n, code) for n in names(c) for code in c.both("isrc")],
            lambda work: [(name(work), *isrc(work))],
        ),
        at_place._replace(is_shared=True),
        Sign(
            lambda c: [(n, code) for n in names(c) for code, _ in places[c.code]],
            lambda work: [(name(work), code) for code, _ in own_places(work)],
            may_be_corrected,
        ),
        Sign(_ours(lambda c: c.both("isrc")), isrc),
        Sign(_ours(lambda c: c.both("sha256")), lambda work: [work.file and work.file.sha256]),
        Sign(
            names, lambda work: [name(work)], lambda w, c: is_loose(w, c) and _credits_alike(w, c)
        ),
        Sign(names, lambda work: [name(work)], is_loose),
        Sign(
            _ours(lambda c: [(a, place) for a in c.both("artist") for place in places[c.code]]),
            lambda work: [(name(work)[0], place) for place in numbered_places(work)],
            is_retitled,
        ),
    ]
    return _match(works, held, signs)
