"""A release with all of its songs in one form, filled from the tags of the uploads."""

import re
from collections import Counter

from flask import Blueprint, redirect, request, url_for
from flask.typing import ResponseReturnValue as Reply

from ..api import LONG_PAGE, api, options
from ..entries import Entries, split_words
from ..forms import FORM, Form, refuse, show
from ..language import _
from ..office import Answer
from ..tags import CREDITS, draft_of

pages = Blueprint("albums", __name__)
MOST_FILES = 300
RELEASE = ["title", "release_date", "label", "catalog_number", "ean", "genres"]


def _unused() -> list[Answer]:
    files: list[Answer] = []
    for offset in range(0, MOST_FILES, LONG_PAGE):
        found = api("content.find", "", offset, LONG_PAGE, True)
        files += found["items"]
        if len(files) >= found["total"]:
            break
    return [x for x in files if x["mime_type"] != "application/pdf" and not x["version_of"]]


@pages.route("/albums/new", methods=FORM)
def new() -> Reply:
    if request.method == "POST":
        form = Form()
        return (form.is_sent and _add(form)) or show("albums/new", form=form)
    files = _unused()
    albums = Counter(file["tags"].get("album", "") for file in files)
    album = request.args.get("album", next(iter(albums), ""))
    name = api("account.get")["name"] or ""
    draft = draft_of(
        [file for file in files if file["tags"].get("album", "") == album],
        "" if "@" in name else name,
        [genre for _code, genre in options("genres")],
    )
    unread = sum(file["state"] == "uploaded" for file in files)
    return show("albums/new", form=Form(draft), albums=albums, album=album, unread=unread)


def _add(form: Form) -> Reply | None:
    entries = Entries(form)

    def place(field: str) -> str:
        if not (found := re.fullmatch(r"songs\.(\d+)\.?(.*)", field)):
            return field
        row = int(found[1]) - 1
        is_own = any(form[f"songs.{row}.{tag}"] for tag in CREDITS)
        if found[2].startswith("rights"):
            return f"songs.{row}.composer" if is_own else entries.place(found[2])
        name = found[2].replace("contents", "title")
        return name if name == "license" else f"songs.{row}.{name}".rstrip(".")

    with form.trying(place):
        if not (rows := form.rows("songs", "title", "uuid")):
            raise refuse("songs", _("Add at least one song."))
        if not form.text("artist"):
            raise refuse("artist", _("Name the artist."))
        shared = entries.values(["artist", "rights", "license"])
        songs = [shared | _song(row, entries) for row in rows]
        release = entries.values(RELEASE) | {"artist": shared["artist"]}
        code = api("release.add_with_songs", release, songs)["code"]
        return redirect(url_for("commits.commit", kind="release", code=code), 303)
    return None


def _song(row: Answer, entries: Entries) -> Answer:
    song = {name: row.get(name) or None for name in ("title", "isrc", "iswc", "disc")}
    song["contents"] = [row["uuid"]] if row.get("uuid") else []
    if row.get("artist"):
        song["artist"] = entries.person(row, "artist")
    # A name means the same person as among the writers of all songs.
    known = {each.get("holder", "").casefold(): each for each in entries.form.listed("rights")}
    own = [
        {"holder": entries.person(known.get(name.casefold(), {"holder": name}), "holder")}
        | {"contribution": contribution}
        for tag, contribution in CREDITS.items()
        for name in split_words(row.get(tag), ";")
    ]
    return song | ({"rights": own} if own else {})
