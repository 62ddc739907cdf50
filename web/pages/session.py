"""Registering, logging in and out, and the links of the mails."""

from contextlib import suppress
from urllib.parse import urlsplit

from flask import Blueprint, redirect, request, session, url_for
from flask.typing import ResponseReturnValue as Reply

from ..api import about, api, call
from ..forms import FORM, Form, done, show
from ..guard import own_path, public
from ..language import LANGUAGES, _
from ..office import Refusal, Unavailable

pages = Blueprint("session", __name__)


def _onward() -> str:
    return own_path(request.args.get("next"), session.get("next", "/"))


@pages.route("/register", methods=FORM)
@public
def register() -> Reply:
    form = Form()
    if form.is_sent:
        with form.trying():
            email, secret = form.text("email"), {"password": form["password"]}
            call("session.register", email, secret | form.texts("name"))
            session["next"] = _onward()[:1000]
            token = _may_show_token() and call("session.token", email, secret)
            return show("session/sent", email=email, token=token, is_new=True)
    return show("session/register", form=form)


def _may_show_token() -> bool:
    """Behind a proxy that we were not told of, every visitor would seem to be on this machine."""
    is_passed_on = any(x in request.headers for x in ("X-Forwarded-For", "Forwarded", "X-Real-IP"))
    is_local_name = urlsplit(request.host_url).hostname in ("localhost", "127.0.0.1", "::1")
    return about()["shows_tokens"] and is_local_name and not is_passed_on


@pages.route("/validate", methods=FORM)
@public
def validate() -> Reply:
    """It takes a click, since mail servers open links too."""
    form = Form({"token": request.args.get("token")})
    if form.is_sent:
        with form.trying():
            call("session.validate", form.text("token"))
            return done(_("Your email is confirmed. Log in to begin."), url_for(".login"))
    return show("session/confirm", form=form)


@pages.route("/login", methods=FORM)
@public
def login() -> Reply:
    form = Form()
    if form.is_sent:
        with form.trying():
            key = call("session.login", form.text("email"), {"password": form["password"]})
            account, onward = call("account.get", key), _onward()
            session.pop("next", None)
            session.update(key=key, email=account["email"])
            session.permanent = True
            if "language" in session:
                _store_language()
            elif account["language"] in LANGUAGES and len(account["languages"]) > 1:
                session["language"] = account["language"]
            return redirect(onward, 303)
    return show("session/login", form=form)


@pages.post("/logout")
def logout() -> Reply:
    """The browser forgets the key even while the back office is away."""
    key, language = session["key"], session.get("language")
    session.clear()
    session.update({"language": language} if language else {})
    with suppress(Refusal, Unavailable):
        call("session.logout", key)
    return done(_("You are logged out."), "/")


@pages.route("/reset", methods=FORM)
@public
def reset() -> Reply:
    form = Form(request.args.to_dict())
    if form.is_sent:
        with form.trying():
            if not form["token"]:
                call("session.reset", form.text("email"))
                return show("session/sent", email=form.text("email"))
            secrets = {"token": form.text("token"), "password": form["password"]}
            call("session.reset", form.text("email"), secrets)
            return done(_("Your password is changed."), url_for(".login"))
    return show("session/reset", form=form)


@pages.post("/language")
@public
def language() -> Reply:
    if request.form.get("language") in LANGUAGES:
        session["language"] = request.form["language"]
        if "key" in session:
            _store_language()
    return redirect(own_path(request.form.get("next")), 303)


def _store_language() -> None:
    """Mails and statements follow it."""
    if session["language"] in about()["languages"]:
        api("account.change_language", session["language"])
