"""One's own email, password and data."""

import json

from flask import Blueprint, Response, request, session, url_for
from flask.typing import ResponseReturnValue as Reply

from ..api import api
from ..forms import FORM, Form, done, show
from ..language import _

pages = Blueprint("account", __name__, url_prefix="/account")


@pages.get("")
def view() -> Reply:
    return show("account/view", account=api("account.get"))


@pages.route("/email", methods=FORM)
def email() -> Reply:
    form = Form()
    if form.is_sent:
        with form.trying():
            api("account.change_email", form.text("email"), {"password": form["password"]})
            return show("session/sent", email=form.text("email"))
    return show("account/email", form=form)


@pages.route("/email/confirm", methods=FORM)
def confirm_email() -> Reply:
    form = Form({"token": request.args.get("token")})
    if form.is_sent:
        with form.trying():
            session["email"] = api("account.confirm_email", form.text("token"))["email"]
            return done(_("Your email is changed."), url_for(".view"))
    return show("session/confirm", form=form)


@pages.route("/password", methods=FORM)
def password() -> Reply:
    form = Form()
    if form.is_sent:
        with form.trying():
            api("account.change_password", {x: form[x] for x in ("password", "new_password")})
            return done(_("Your password is changed."), url_for(".view"))
    return show("account/password", form=form)


@pages.get("/export")
def export() -> Reply:
    text = json.dumps(api("account.export"), ensure_ascii=False, indent=1)
    headers = {"Content-Disposition": "attachment; filename=my-data.json"}
    return Response(text, mimetype="application/json", headers=headers)


@pages.route("/erasure", methods=FORM)
def erasure() -> Reply:
    form = Form()
    if form.is_sent:
        with form.trying():
            api("account.request_erasure", form.text("reason") or None)
            return done(_("We have your request."), url_for(".view"))
    return show("account/erasure", form=form)


@pages.post("/erasure/withdraw")
def withdraw_erasure() -> Reply:
    api("account.withdraw_erasure")
    return done(_("Withdrawn."), url_for(".view"))
