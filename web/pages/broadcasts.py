"""A licensee's recording of a night or a broadcast, and what was heard in it."""

from urllib.parse import urlencode

from flask import Blueprint, Response, abort, url_for
from flask.typing import ResponseReturnValue as Reply

from ..api import LONG_PAGE, accepted, api, paged, route
from ..forms import FORM, Form, chosen_files, done, refuse, show
from ..guard import takes_files
from ..language import _
from ..office import Answer
from ..showing import megabytes
from . import with_royalties
from .licences import licence_and_charge

pages = with_royalties(Blueprint("broadcasts", __name__))


@pages.route("/licences/<code:code>/<code:charge>/recording", methods=FORM)
@takes_files
def send(code: str, charge: str) -> Reply:
    licence, period = licence_and_charge(code, charge)
    form, limits = Form(), api("recording.limits")
    if form.is_sent:
        with form.trying():
            made = _handed_in(form, charge, limits["max_recording_size"])["code"]
            return done(_("We have your recording."), url_for(".view", code=made))
    reports = [api("usage.get", each) for each in period["reports"][:10]]
    standing = [each for each in reports if each["state"] not in ("draft", "failed", "replaced")]
    shown = {"licence": licence, "charge": period, "reports": standing, "limits": limits}
    return show("broadcasts/send", form=form, **shown)


def _handed_in(form: Form, charge: str, most: int) -> Answer:
    if not (files := chosen_files("file")):
        raise refuse("file", _("Choose a file."))
    # The server would hang up on it, which would look like an outage.
    if files[0].stream.seek(0, 2) > most:
        text = _("That is too large. Send at most %(size)s, for example as MP3.")
        raise refuse("file", text % {"size": megabytes(most)})
    files[0].stream.seek(0)
    given = {"charge": charge, "name": files[0].filename}
    if (earlier := form.text("earlier")) == "separate":
        given["is_separate"] = "true"
    elif earlier not in ("", "compare"):
        given["replaces"] = earlier
    path = f"recording?{urlencode(given)}"
    headers = {"Content-Type": "application/octet-stream"}
    return accepted(route("POST", path, headers, files[0].stream), "file").json()


@pages.get("/reports/<code:code>/plays")
def view(code: str) -> Reply:
    report, page = api("usage.get", code), paged("recording.plays", code, size=LONG_PAGE)
    return show(
        "broadcasts/view", report=report, page=page, differences=api("recording.differences", code)
    )


@pages.get("/reports/<code:code>/timeline.svg")
def picture(code: str) -> Reply:
    return Response(api("recording.timeline", code) or abort(404), mimetype="image/svg+xml")
