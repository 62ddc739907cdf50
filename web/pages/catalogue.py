"""Finding and showing artists, releases and creations."""

from base64 import b64decode

from flask import Blueprint, Response, abort, jsonify, request
from flask.typing import ResponseReturnValue as Reply

from ..api import LONG_PAGE, Page, api, page_of, paged, search_text
from ..entries import fields_of
from ..forms import show
from ..guard import public
from ..office import Answer
from ..words import WORDS

pages = Blueprint("catalogue", __name__)
SHORT = 8


@pages.get("/search")
@public
def search() -> Reply:
    """Without a kind it shows the first that has a hit."""
    text = search_text()
    totals = {kind: api(f"{kind}.find", text, 0, 0)["total"] for kind in WORDS["kinds"] if text}
    kind = request.args.get("kind") or next((x for x in totals if totals[x]), "creation")
    if kind not in WORDS["kinds"]:
        abort(404)
    return show("catalogue/search", kind=kind, totals=totals, page=paged(f"{kind}.find", text))


@pages.get("/music/<kind:kind>")
def mine(kind: str) -> Reply:
    drafts = {"commit_state": ["uncommitted", "rejected"]} if "drafts" in request.args else None
    page = paged(f"{kind}.mine", search_text(), after=(drafts, "-created"))
    return show("catalogue/mine", kind=kind, page=page)


@pages.get("/suggest/<any(artist, creation, own_artist, own_creation, own_release):what>")
def suggest(what: str) -> Reply:
    kind = what.removeprefix("own_")
    found = api(f"{kind}.mine", search_text(), 0, SHORT)["items"]
    if kind == what and len(found) < SHORT:
        found += api(f"{kind}.find", search_text(), 0, SHORT)["items"]
    return jsonify([_suggestion(each) for each in {x["code"]: x for x in found}.values()][:SHORT])


def _suggestion(record: Answer) -> Answer:
    hints = record.get("artist_name"), record.get("email"), record["code"]
    name = record.get("name") or record["title"]
    return {"code": record["code"], "name": name, "hint": " · ".join(filter(None, hints))}


@pages.get("/suggest/<any(genres, instruments):name>")
def suggest_term(name: str) -> Reply:
    found = api("list.find", name, search_text(), 0, SHORT)["items"]
    return jsonify([{"name": each["name"]} for each in found])


@pages.get("/<kind:kind>/<code:code>")
@public
def view(kind: str, code: str) -> Reply:
    record = api(f"{kind}.get", code)
    more: Answer = {}
    songs, artists = [record], [record["code"], *(x["code"] for x in record.get("members", ()))]
    if kind == "artist":
        code = record["code"]
        more["releases"] = paged("artist.releases", code, "", size=SHORT, parameter="releases")
        more["songs"] = paged("artist.creations", code, "", size=SHORT)
    elif kind == "release":
        more["tracks"], songs = _tracks(record)
    if kind != "artist":
        artists = [record["artist"], *(right["holder"] for right in record["rights"])]
        artists += [holder for song in songs for holder in song.get("holders", ())]
    uuids = [each["uuid"] for song in songs for each in song.get("contents", ())][:LONG_PAGE]
    artists = list(dict.fromkeys(filter(None, artists)))[:LONG_PAGE]
    return show(
        "catalogue/view",
        kind=kind,
        record=record,
        fields=fields_of(kind),
        waves=api("content.waveforms", uuids) if uuids else {},
        mandates=api("artist.societies", artists) if artists else [],
        **more,
    )


def _tracks(release: Answer) -> tuple[Page, list[Answer]]:
    """Each track gets its song, for its length and its preview."""
    page = page_of(release["tracks"])
    codes = [track["creation"] for track in page.rows]
    songs = {song["code"]: song for song in api("creation.several", codes)} if codes else {}
    for number, track in enumerate(page.rows, (page.number - 1) * page.size + 1):
        track |= {"number": number, "song": songs.get(track["creation"], {})}
    return page, list(songs.values())


@pages.get("/artists/<code:code>/picture")
@public
def picture(code: str) -> Reply:
    found = api("artist.picture", code) or abort(404)
    headers = {"Cache-Control": "private, max-age=3600"}
    return Response(b64decode(found["data"]), mimetype=found["mime_type"], headers=headers)
