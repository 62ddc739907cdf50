"""Recordings on their way in. The browser never holds the session's key, so they pass through."""

import re
from base64 import b64encode
from contextlib import suppress
from uuid import UUID

from flask import Blueprint, Response, request, url_for
from flask.typing import ResponseReturnValue as Reply
from werkzeug.datastructures import FileStorage

from ..api import accepted, api, paged, route, search_text
from ..forms import FORM, Form, chosen_files, done, refuse, show
from ..guard import public, takes_files
from ..language import _
from ..office import Answer, Refusal

pages = Blueprint("uploads", __name__)
TUS_ASKS = ("Tus-Resumable", "Upload-Length", "Upload-Offset", "Upload-Metadata", "Content-Type")
TUS_ANSWERS = (*TUS_ASKS, "Upload-Expires")
SOUND_ANSWERS = ("Content-Type", "Content-Range", "Accept-Ranges")


@pages.route("/uploads", methods=FORM)
@takes_files
def find() -> Reply:
    form = Form()
    if form.is_sent:
        with form.trying():
            if not (files := chosen_files("files")):
                raise refuse("files", _("Choose a file."))
            for file in files:
                _send(file)
            return done(_("Your files have arrived."), url_for(".find"))
    page = paged("content.find", search_text())
    unused = api("content.find", "", 0, 0, True)["total"]
    template = "uploads/list" if "X-CSRF-Token" in request.headers else "uploads/find"
    return show(template, form=form, page=page, unused=unused)


def _send(file: FileStorage) -> None:
    """For a browser without scripts."""
    size, headers = file.stream.seek(0, 2), {"Tus-Resumable": "1.0.0"}
    name = b64encode(str(file.filename).encode(errors="replace")).decode()
    about = {"Upload-Length": str(size), "Upload-Metadata": f"filename {name}"}
    location = accepted(route("POST", "tus/", headers | about), "files").headers["Location"]
    headers |= {"Upload-Offset": "0", "Content-Type": "application/offset+octet-stream"}
    file.stream.seek(0)
    if size:
        accepted(route("PATCH", f"tus/{location[-36:]}", headers, file.stream), "files")


@pages.post("/tus/", endpoint="begin")
@pages.route("/tus/<uuid:uuid>", methods=("HEAD", "PATCH", "DELETE"))
def tus(uuid: UUID | None = None) -> Reply:
    headers = {name: request.headers[name] for name in TUS_ASKS if name in request.headers}
    answer = route(request.method, f"tus/{uuid or ''}", headers, request.get_data())
    passed = {name: answer.headers[name] for name in TUS_ANSWERS if name in answer.headers}
    if location := answer.headers.get("Location"):
        passed["Location"] = url_for(".tus", uuid=location[-36:])
    return Response(answer.content, answer.status_code, passed)


@pages.get("/previews/<uuid:uuid>.ogg")
@public
def preview(uuid: UUID) -> Reply:
    part = {"Range": request.headers["Range"]} if "Range" in request.headers else {}
    answer = accepted(route("GET", f"preview/{uuid}", part), "")
    passed = {name: answer.headers[name] for name in SOUND_ANSWERS if name in answer.headers}
    return Response(answer.content, answer.status_code, passed)


@pages.route("/uploads/<uuid:uuid>", methods=FORM)
def view(uuid: UUID) -> Reply:
    file = api("content.get", str(uuid))
    form = Form(file["preview"])
    if form.is_sent:
        with form.trying():
            chosen: Answer = {"mode": form.text("mode")}
            if chosen["mode"] == "cut":
                chosen |= {name: _seconds(form, name) for name in ("begin", "length")}
            elif chosen["mode"] == file["preview"]["mode"]:
                chosen = file["preview"]
            api("content.set_preview", str(uuid), chosen)
            return done(_("Saved."), request.path)
    original = None
    if file["duplicate_of"]:
        with suppress(Refusal):
            original = api("content.get", file["duplicate_of"])
    return show("uploads/view", form=form, file=file, original=original)


def _seconds(form: Form, name: str) -> float:
    if not re.fullmatch(r"[0-9]{1,6}([.,][0-9]{1,3})?", form.text(name)):
        raise refuse(name, _("Give a number of seconds."))
    return float(form.text(name).replace(",", "."))


@pages.post("/uploads/<uuid:uuid>/keep")
def keep(uuid: UUID) -> Reply:
    api("content.keep", str(uuid))
    return done(_("We keep it as a further version."), url_for(".find"))


@pages.post("/uploads/<uuid:uuid>/remove")
def remove(uuid: UUID) -> Reply:
    return done(api("content.remove", str(uuid))["message"], url_for(".find"))
