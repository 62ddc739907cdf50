"""A label's whole catalogue, in and out."""

import re
from pathlib import PurePath
from urllib.parse import quote

from flask import Blueprint, abort, redirect, request, url_for
from flask.typing import ResponseReturnValue as Reply
from werkzeug.datastructures import FileStorage

from ..api import accepted, api, page_of, paged, route
from ..forms import FORM, Form, chosen_files, download, refuse, show
from ..guard import takes_files
from ..language import _
from ..office import Answer

pages = Blueprint("deposits", __name__, url_prefix="/deposits")
JSON = {"Accept": "application/json"}
PLACED = re.compile(r"(.*?, (?:row|Zeile) \d+[^:]*): (.*)")


@pages.route("", methods=FORM)
@takes_files
def find() -> Reply:
    form = Form()
    if form.is_sent:
        with form.trying():
            if not (files := chosen_files("file")):
                raise refuse("file", _("Choose a file."))
            status = _send(files[0], form.text("name"), is_trial=form["answer"] == "check")
            if form["answer"] == "check":
                return _report(status, is_trial=True)
            return redirect(url_for(".view", code=status["id"]), 303)
    return show("deposits/find", form=form, page=paged("deposit.find"))


def _send(file: FileStorage, name: str, is_trial: bool) -> Answer:
    collection = accepted(route("GET", "sword/", JSON), "file").json()["collections"][0]
    headers = JSON | {
        "Content-Type": "application/octet-stream",
        "Content-Disposition": f"attachment; filename*=UTF-8''{quote(str(file.filename), '')}",
        "Slug": quote(name or PurePath(str(file.filename)).stem, ""),
        "X-No-Op": str(is_trial).lower(),
    }
    path = f"sword/collection/{quote(collection, '')}"
    return accepted(route("POST", path, headers, file.stream), "file").json()


def _placed(line: str) -> Answer:
    found = PLACED.fullmatch(line)
    return {"place": found[1], "text": found[2]} if found else {"place": "", "text": line}


def _report(deposit: Answer, is_trial: bool = False) -> Reply:
    """A trial is stored nowhere, so it has no second page. The back office shortens it."""
    lists = {name: list(map(_placed, deposit.get(name, ()))) for name in ("errors", "notes")}
    paged_lists = {
        name: page_of(rows, max(len(rows), 1) if is_trial else 100, name)
        for name, rows in lists.items()
    }
    return show("deposits/view", deposit=deposit, is_trial=is_trial, **paged_lists)


@pages.get("/<code:code>")
def view(code: str) -> Reply:
    return _report(api("deposit.get", code))


@pages.get("/<code:code>/acknowledgement")
def file(code: str) -> Reply:
    if not api("deposit.get", code).get("acknowledgements"):
        abort(404)
    return download(api("deposit.acknowledgement", code, request.args.get("name")))


@pages.get("/catalogue.<any(csv, xlsx):format>")
def export(format: str) -> Reply:
    return download(api("deposit.export", format))
