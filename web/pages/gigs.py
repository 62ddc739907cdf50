"""A member's set list of their own gig."""

from flask import Blueprint, request, url_for
from flask.typing import ResponseReturnValue as Reply

from ..api import api, paged
from ..entries import Entries
from ..forms import FORM, Form, done, show
from ..language import _
from . import with_royalties

pages = with_royalties(Blueprint("gigs", __name__, url_prefix="/gigs"))


@pages.route("", methods=FORM)
def find() -> Reply:
    form = Form()
    if form.is_sent:
        with form.trying():
            values = form.texts("day", "venue", "city", "organiser", "set_list")
            api("gig.add", Entries(form).known_artist(form.values, "artist"), values)
            return done(_("We have your set list."), request.path)
    return show("gigs/find", form=form, page=paged("gig.find"))


@pages.post("/<code:code>/withdraw")
def withdraw(code: str) -> Reply:
    api("gig.withdraw", code)
    return done(_("Withdrawn."), url_for(".find"))
