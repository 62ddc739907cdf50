"""Who administers an artist, a release or a creation."""

from flask import Blueprint, request, url_for
from flask.typing import ResponseReturnValue as Reply

from ..api import LONG_PAGE, api
from ..forms import FORM, Form, done, not_theirs, show
from ..language import _

pages = Blueprint("claims", __name__, url_prefix="/<kind:kind>/<code:code>")


@pages.route("/claim", methods=FORM)
def claim(kind: str, code: str) -> Reply:
    record, form = api(f"{kind}.get", code), Form()
    if form.is_sent:
        with form.trying():
            claimed = api(f"{kind}.claim", code, form.text("motivation"), form["artist"] or None)
            if dispute := claimed.get("dispute"):
                return done(_("We have your request."), url_for("disputes.view", code=dispute))
            return done(_("It is yours now."), url_for("catalogue.view", kind=kind, code=code))
    own = [x for x in api("artist.mine", "", 0, LONG_PAGE)["items"] if not x["foreign"]]
    return show("claims/claim", form=form, kind=kind, record=record, artists=own)


@pages.route("/people", methods=FORM)
def people(kind: str, code: str) -> Reply:
    record, form = api(f"{kind}.get", code), Form()
    if not record["version"]:
        raise not_theirs()
    if form.is_sent:
        with form.trying():
            api(f"{kind}.invite", code, form.text("email"))
            return done(
                _("They get an offer as soon as they log in with that email."), request.path
            )
    invited = api(f"{kind}.invitations", code)
    return show("claims/people", form=form, kind=kind, record=record, invited=invited)


@pages.post("/people/remove")
def remove_person(kind: str, code: str) -> Reply:
    api(f"{kind}.remove_administrator", code, request.form.get("email"))
    return done(_("Saved."), url_for(".people", kind=kind, code=code))


@pages.post("/leave")
def leave(kind: str, code: str) -> Reply:
    api(f"{kind}.leave", code)
    return done(_("Saved."), url_for("catalogue.mine", kind=kind))
