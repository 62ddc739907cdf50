"""The pages for what went wrong. None of them loses what was typed."""

import re

from flask import Flask, jsonify, redirect, render_template, request, session, url_for
from flask.typing import ResponseReturnValue as Reply
from werkzeug.exceptions import HTTPException

from .guard import SAFE_METHODS, LoginNeeded, StaleForm, own_path
from .language import N_, _
from .office import Refusal, Unavailable
from .showing import here

STATUS = {"not_found": 404, "forbidden": 403, "too_many_requests": 429}
TITLES = {403: N_("That is not allowed"), 404: N_("There is no such page")}
TEXTS = {
    403: N_("Load the page again, and then try once more."),
    404: N_("It may have been removed, or it may be private. If it is yours, log in."),
    500: N_("Go back, and try once more."),
    413: N_("That is too large to send."),
}
# What a page has put into a form, and no person has typed.
UNTYPED = re.compile(r"(.*[._])?(code|version|token|next|rows|uuid|successor|contribution|\w+\[\])")


def _is_for_a_script() -> bool:
    return "X-CSRF-Token" in request.headers


def _error(status: int, text: str) -> Reply:
    if _is_for_a_script():
        return jsonify(message=text), status
    title = _(TITLES[status]) if status in TITLES else _("That did not work")
    return render_template("error.html", title=title, text=text), status


def _kept(cause: str, status: int) -> Reply:
    """Offer to send the same form again. A password or a file has to be given once more."""
    if _is_for_a_script():
        return jsonify(cause=cause), status
    sent = [(name, value) for name, value in request.form.items(multi=True) if name != "csrf"]
    kept = [(name, value) for name, value in sent if "password" not in name]
    return render_template(
        "kept.html",
        cause=cause,
        is_post=request.method not in SAFE_METHODS,
        kept=kept,
        typed=[value for name, value in kept if value.strip() and not UNTYPED.fullmatch(name)],
        passwords=[name for name, _value in sent if "password" in name],
        files=list(dict.fromkeys(x for x, file in request.files.items(True) if file.filename)),
    ), status


def _unavailable(error: Unavailable) -> Reply:
    return _kept("away", 503)


def _login_needed(error: Exception) -> Reply:
    if request.method in SAFE_METHODS and not _is_for_a_script():
        return redirect(url_for("session.login", next=here()), 303)
    return _kept("login", 401)


def _refused(refusal: Refusal) -> Reply:
    if refusal.code == "session_invalid":
        session.pop("key", None)
        is_reading = request.method in SAFE_METHODS and not _is_for_a_script()
        # A public page then shows, and any other asks for the login.
        return redirect(own_path(here()), 303) if is_reading else _login_needed(refusal)
    status = STATUS.get(refusal.code, 422)
    return _error(status, _(TEXTS[404]) if status == 404 else refusal.message)


def _failed(error: HTTPException) -> Reply:
    status = error.code or 500
    return _error(status, _(TEXTS.get(status, TEXTS[500])))


def handle_errors(app: Flask) -> None:
    app.register_error_handler(Unavailable, _unavailable)
    app.register_error_handler(LoginNeeded, _login_needed)
    app.register_error_handler(StaleForm, lambda error: _kept("stale", 403))
    app.register_error_handler(Refusal, _refused)
    app.register_error_handler(HTTPException, _failed)
