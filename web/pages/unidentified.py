"""Uses that nobody could be found for."""

from flask import Blueprint, url_for
from flask.typing import ResponseReturnValue as Reply

from ..api import api, paged, search_text
from ..entries import Entries
from ..forms import FORM, Form, done, show
from ..language import _
from ..office import Refusal
from . import with_royalties

pages = with_royalties(Blueprint("unidentified", __name__, url_prefix="/unidentified"))


@pages.get("")
def find() -> Reply:
    try:
        return show("unidentified/find", page=paged("unidentified.find", search_text()))
    except Refusal as refusal:
        if refusal.code != "forbidden":
            raise
        return show("unidentified/find", refusal=refusal.message)


@pages.route("/<code:line>", methods=FORM)
def claim(line: str) -> Reply:
    use, form = api("unidentified.get", line), Form()
    kind = "release" if use["is_release"] else "creation"
    if form.is_sent:
        with form.trying():
            work = Entries(form).known_work(form.values, "creation", kind)
            api("unidentified.claim", line, work, form.text("motivation") or None)
            return done(_("We have your request."), url_for(".claims"))
    return show("unidentified/claim", form=form, use=use, kind=kind)


@pages.get("/claims")
def claims() -> Reply:
    return show("unidentified/claims", page=paged("unidentified.claims"))


@pages.post("/claims/<code:code>/withdraw")
def withdraw(code: str) -> Reply:
    api("unidentified.withdraw", code)
    return done(_("Withdrawn."), url_for(".claims"))
