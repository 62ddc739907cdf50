"""Disputes and their course."""

from uuid import UUID

from flask import Blueprint, request, url_for
from flask.typing import ResponseReturnValue as Reply

from ..api import api, paged
from ..forms import FORM, Form, chosen_files, done, download, encoded, show
from ..language import _

pages = Blueprint("disputes", __name__)


@pages.get("/disputes")
def find() -> Reply:
    return show("disputes/find", page=paged("dispute.find"))


def ask(case: str, about: str, name: str) -> Reply:
    form = Form()
    if form.is_sent:
        with form.trying():
            asked = {"case": case, "object": about} | form.texts("motivation")
            code = api("dispute.request", asked)["code"]
            return done(_("We have your request."), url_for(".view", code=code))
    return show("disputes/new", form=form, case=case, subject=about, name=name)


@pages.route("/<kind:kind>/<code:code>/deletion", methods=FORM)
def deletion(kind: str, code: str) -> Reply:
    record = api(f"{kind}.get", code)
    return ask("deletion", code, record.get("name") or record["title"])


@pages.route("/uploads/<uuid:uuid>/dispute", methods=FORM)
def authorship(uuid: UUID) -> Reply:
    return ask("authorship", str(uuid), api("content.get", str(uuid))["file"])


@pages.route("/disputes/<code:code>", methods=FORM)
def view(code: str) -> Reply:
    dispute, form = api("dispute.get", code), Form()
    if form.is_sent:
        with form.trying(lambda field: "file" if field in ("data", "name") else field):
            _answer(code, form)
            return done(_("We have your answer."), request.path)
    rights = [x for side in ("before", "after") for x in (dispute[side] or {}).get("rights", ())]
    holders = {each["holder"]: each.get("holder_name") for each in rights}
    page = paged("dispute.statements", code)
    return show("disputes/view", form=form, dispute=dispute, page=page, holders=holders)


def _answer(code: str, form: Form) -> None:
    answer, text = form.text("answer"), form.text("text") or None
    if answer == "accept":
        api("dispute.accept", code, request.form.get("version", 0, type=int), text)
    elif answer in ("refuse", "withdraw"):
        api(f"dispute.{answer}", code, text)
    elif answer == "refresh":
        api("dispute.refresh", code)
    elif files := chosen_files("file"):
        api("dispute.attach", code, *encoded(files[0]).values(), text)
    else:
        api("dispute.reply", code, text)


@pages.get("/disputes/<code:code>/files/<code:statement>")
def evidence(code: str, statement: str) -> Reply:
    return download(api("dispute.evidence", code, statement), is_ours=False)
