"""Publishing, and the evidence of it."""

from flask import Blueprint, redirect, request, url_for
from flask.typing import ResponseReturnValue as Reply

from ..api import api, page_of, paged
from ..forms import FORM, Form, done, download, show
from ..language import _

pages = Blueprint("commits", __name__, url_prefix="/<kind:kind>/<code:code>")


@pages.route("/commit", methods=FORM)
def commit(kind: str, code: str) -> Reply:
    form, left = Form(), request.args.getlist("without")
    onward = url_for("catalogue.view", kind=kind, code=code)
    if form.is_sent:
        with form.trying():
            api(f"{kind}.commit_as_planned", code, form.text("version"), left)
            return done(_("Committed. It is public now."), onward)
    plan = api(f"{kind}.commit_plan", code, left)
    if not plan["objects"]:
        return redirect(onward, 303)
    page = page_of([*plan["artists"], *plan["objects"]], 50)
    values = {"kind": kind, "code": code, "plan": plan, "left": left}
    return show("commits/commit", form=form, page=page, **values)


@pages.get("/history")
def history(kind: str, code: str) -> Reply:
    page = paged(f"{kind}.history", code)
    return show("commits/history", kind=kind, record=api(f"{kind}.get", code), page=page)


@pages.get("/evidence.pdf")
def evidence(kind: str, code: str) -> Reply:
    return download(api(f"{kind}.evidence", code, request.args.get("revision")))
