"""A holder's shares, and the publishers who take a part of them."""

from flask import Blueprint, request, url_for
from flask.typing import ResponseReturnValue as Reply

from ..api import api, paged, search_text
from ..entries import Entries, code_in
from ..forms import FORM, Form, done, show
from ..language import _
from .disputes import ask

pages = Blueprint("shares", __name__)


@pages.get("/shares")
def find() -> Reply:
    return show("shares/find", page=paged("share.find", search_text()))


@pages.route("/agreements", methods=FORM)
def agreements() -> Reply:
    form = Form()
    if form.is_sent:
        with form.trying():
            named = {"name": form.text("publisher")} | form.texts("email")
            values = form.texts("share", "start_date", "end_date") | {
                "writer": Entries(form).known_artist(form.values, "writer"),
                "publisher": code_in(form.values, "publisher") or named,
            }
            api("agreement.add", values)
            return done(_("Saved."), request.path)
    return show("shares/agreements", form=form, page=paged("agreement.find"))


@pages.post("/agreements/<code:code>/<any(accept, decline):answer>")
def answer_agreement(code: str, answer: str) -> Reply:
    api(f"agreement.{answer}", code)
    return done(_("We have your answer."), url_for(".agreements"))


@pages.route("/agreements/<code:code>/dispute", methods=FORM)
def dispute_agreement(code: str) -> Reply:
    return ask("agreement", code, api("agreement.get", code)["publisher_name"])
