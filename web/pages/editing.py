"""The forms of artists, releases and creations, also for what only a dispute can change."""

from flask import Blueprint, abort, request, url_for
from flask.typing import ResponseReturnValue as Reply

from ..api import LONG_PAGE, PAGE, api
from ..entries import LAYOUT, Entries, as_typed, chosen, fields_of, rights_as_typed
from ..forms import FORM, Form, done, not_theirs, show
from ..language import _
from ..office import Answer
from ..showing import object_url

pages = Blueprint("editing", __name__)


def page_of_object(kind: str, code: str) -> str:
    return url_for("catalogue.view", kind=kind, code=code)


def _show(kind: str, form: Form, record: Answer, names: list[str], **more: object) -> Reply:
    files = list(record.get("contents", ()))
    if "contents" in names:
        # Those that were ticked stay, also if newer ones have come meanwhile.
        unused = api("content.find", "", 0, PAGE, True)["items"]
        listed = {each["uuid"] for each in (*files, *unused)}
        unused += [api("content.get", x) for x in form.listed("contents") if str(x) not in listed]
        files += [{"uuid": each["uuid"], "name": each["file"]} for each in unused]
    values = {
        "kind": kind,
        "record": record,
        "names": names,
        "files": files,
        "layout": LAYOUT[kind],
    }
    return show("editing/form", form=form, **values, **more)


@pages.route("/<kind:kind>/new", methods=FORM)
def new(kind: str) -> Reply:
    names = [name for name in fields_of(kind) if name != "email"]
    form = Form(_beginning(kind) if request.method == "GET" else None)
    if form.is_sent:
        entries = Entries(form)
        with form.trying(entries.place):
            code = api(f"{kind}.add", entries.values(names))["code"]
            return done(_("Saved as a draft."), page_of_object(kind, code))
    return _show(kind, form, {}, names)


def _beginning(kind: str) -> Answer:
    if kind == "artist":
        return {}
    if "artist" in request.args:
        own = [api("artist.get", request.args["artist"])]
    else:
        own = [x for x in api("artist.mine", "", 0, 5)["items"] if not x["foreign"]]
    values = chosen("artist", own[0]["code"], own[0]["name"]) if len(own) == 1 else {}
    if "file" in request.args:
        file = api("content.get", request.args["file"])
        values |= {name: file["tags"].get(name) for name in ("title", "isrc", "iswc")}
        values["contents"] = [file["uuid"]]
    return values | {"rights": [{}] * (kind == "creation"), "tracks": [{}]}


@pages.route("/<kind:kind>/<code:code>/edit", methods=FORM)
def edit(kind: str, code: str) -> Reply:
    record = api(f"{kind}.get", code)
    if not record["version"]:
        raise not_theirs()
    names = [name for name in fields_of(kind) if name in record["editable"] and name in record]
    form = Form(as_typed(record))
    if request.method == "POST":
        # A field that was locked when the form was shown must not count as emptied.
        names = [name for name in fields_of(kind) if name in form.listed("shown")]
    if form.is_sent:
        entries = Entries(form, record)
        with form.trying(entries.place):
            api(f"{kind}.edit", code, entries.values(names), form.text("version"))
            return done(_("Saved."), page_of_object(kind, code))
        if form.errors_at("version"):
            form.values["version"] = record["version"]
            form.errors = [
                ("", _("Somebody has changed this meanwhile. Save again to overwrite that."))
            ]
    return _show(kind, form, record, names)


@pages.route("/<kind:kind>/<code:code>/change/<field>", methods=FORM)
def change(kind: str, code: str, field: str) -> Reply:
    if field not in fields_of(kind):
        abort(404)
    record = api(f"{kind}.get", code)
    form = Form(as_typed(record))
    if form.is_sent:
        entries = Entries(form, record)
        with form.trying(lambda at: entries.place(at.removeprefix("changes."))):
            asked = {"case": "change", "object": code, "changes": entries.values([field])}
            dispute = api("dispute.request", asked | form.texts("motivation"))
            return done(_("We have your request."), url_for("disputes.view", code=dispute["code"]))
    return _show(kind, form, record, [field], is_request=True)


@pages.post("/<kind:kind>/<code:code>/remove")
def remove(kind: str, code: str) -> Reply:
    api(f"{kind}.remove", code)
    return done(_("Deleted."), url_for("catalogue.mine", kind=kind))


@pages.route("/music/rights", methods=FORM)
def same_rights() -> Reply:
    """Give several drafts the same writers. The form begins with those of the first."""
    codes = request.args.getlist("song")[:LONG_PAGE]
    if "release" in request.args:
        tracks = api("release.get", request.args["release"])["tracks"]
        codes = [track["creation"] for track in tracks][:LONG_PAGE]
    songs = [each for each in api("creation.several", codes) if each["is_draft"]]
    if not songs:
        return done(_("Tick the drafts that have the same writers."), _songs_page())
    rights = rights_as_typed(api("creation.get", songs[0]["code"])["rights"]) or [{}]
    form = Form({"rights": rights, "songs": [each["code"] for each in songs]})
    if form.is_sent:
        entries = Entries(form)
        with form.trying(entries.place):
            api("creation.edit_many", form.listed("songs"), entries.values(["rights"]))
            return done(_("Saved."), object_url(request.args.get("release")) or _songs_page())
    return show("editing/same_rights", form=form, songs=songs)


def _songs_page() -> str:
    return url_for("catalogue.mine", kind="creation")
