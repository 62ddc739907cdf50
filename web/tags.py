"""Makes a first draft of an album's form from what its files say."""

import re
from collections import Counter
from collections.abc import Iterable
from pathlib import PurePath

from .entries import add_right, split_words
from .office import Answer

NUMBERED = re.compile(r"(\d{1,3})[ ._-]+(?=\S)")
FEATURING = re.compile(r"\s+[(\[]?(?:feat\.?|ft\.|featuring)\s", re.IGNORECASE)
CREDITS = {"composer": "composition", "lyricist": "lyrics"}


def _commonest(values: Iterable[str | None]) -> str:
    return next((value for value, _ in Counter(filter(None, values)).most_common(1)), "")


def _number(text: str | None) -> int:
    return int(text) if text and re.fullmatch("[0-9]{1,4}", text) else 0


def _place(file: Answer) -> tuple[int, int, str]:
    in_name, tags = NUMBERED.match(file["file"]), file["tags"]
    track = _number(tags.get("track_number")) or _number(in_name[1] if in_name else None)
    return _number(tags.get("disc_number")) or 1, track, file["file"].casefold()


def _first(text: str | None) -> str:
    return (text or "").partition(";")[0].strip()


def _main_artist(file: Answer) -> str:
    return FEATURING.split(file["tags"].get("artist", ""))[0]


def _credits(file: Answer) -> tuple[tuple[str, ...], ...]:
    """A comma may stand inside a name, so only semicolons and slashes part them."""
    texts = (file["tags"].get(tag, "").replace(" / ", ";") for tag in CREDITS)
    return tuple(tuple(split_words(text, ";")) for text in texts)


def draft_of(files: list[Answer], own_name: str, genres: list[str]) -> Answer:
    """The commonest credits are those of all songs. A song that differs states its own."""
    files = sorted(files, key=_place)

    def shared(tag: str) -> str:
        return _commonest(file["tags"].get(tag) for file in files)

    artist = shared("album_artist") or _commonest(map(_main_artist, files)) or own_name
    credited = Counter(each for each in map(_credits, files) if any(each))
    usual = credited.most_common(1)[0][0] if credited else ((own_name or artist,),) * 2
    rights: list[Answer] = []
    for contribution, names in zip(CREDITS.values(), usual, strict=True):
        for name in names:
            add_right(rights, {"holder": name, "contribution": contribution})
    has_discs = len({_place(file)[0] for file in files}) > 1
    songs = [_song(file, artist, usual, has_discs) for file in files]
    day = re.match(r"\d{4}(-\d\d-\d\d)?", shared("date"))
    tagged = {name.casefold() for name in split_words(shared("genre"), ";")}
    return {
        "title": shared("album") or (songs[0]["title"] if len(songs) == 1 else ""),
        "artist": artist,
        "group": artist not in (own_name, *(row["holder"] for row in rights)),
        "release_date": day[0] if day else "",
        "label": shared("label"),
        "catalog_number": shared("catalogue_number"),
        "ean": _first(shared("ean")),
        "genres": ", ".join(name for name in genres if name.casefold() in tagged),
        "rights": rights,
        "songs": songs or [{}],
    }


def _song(file: Answer, artist: str, usual: tuple[tuple[str, ...], ...], has_discs: bool) -> Answer:
    tags, stem = file["tags"], PurePath(file["file"]).stem
    in_name = NUMBERED.match(stem)
    own = _credits(file) if _credits(file) != usual else ((), ())
    is_guest = _main_artist(file).casefold() not in ("", artist.casefold())
    return {
        "uuid": file["uuid"],
        "file": file["file"],
        "title": tags.get("title") or stem[in_name.end() if in_name else 0 :].replace("_", " "),
        "artist": _main_artist(file) if is_guest else "",
        "isrc": _first(tags.get("isrc")),
        "iswc": _first(tags.get("iswc")),
        "disc": _place(file)[0] if has_discs else "",
    } | {tag: "; ".join(names) for tag, names in zip(CREDITS, own, strict=True)}
