"""Notifications, and the questions that take a yes or a no."""

from flask import Blueprint, abort, redirect, request, url_for
from flask.typing import ResponseReturnValue as Reply

from ..api import LONG_PAGE, api, page_of, paged
from ..forms import FORM, Form, done, show
from ..guard import former_page
from ..language import _
from ..office import Answer
from ..showing import KINDS, object_url

pages = Blueprint("inbox", __name__)
# By a notification's kind, the page on which to act, where that is not the object's.
LEADS_TO = {
    "offer": ".offers",
    "consent": ".consents",
    "change_request": ".change_requests",
    "usage_claim": "unidentified.claims",
    "money": "money.overview",
    "mandate": "money.membership",
    "member": "money.membership",
    "invoice": "invoices.find",
}


def _link(notice: Answer) -> str | None:
    about, kind = notice["about"] or "", notice["kind"]
    if kind.startswith("dispute") and about.startswith("D"):
        return url_for("disputes.view", code=about)
    if kind == "rejection" and about.startswith("P"):
        return url_for("deposits.view", code=about)
    if kind == "money" and about.startswith("S"):
        return url_for("statements.view", code=about)
    if kind in ("consent", "member") and about.startswith(("G", "T")):
        return url_for("shares.agreements" if about[0] == "G" else "money.splits")
    return url_for(LEADS_TO[kind]) if kind in LEADS_TO else object_url(about)


@pages.get("/notifications")
def notifications() -> Reply:
    return show("inbox/notifications", page=paged("notification.find"), link=_link)


@pages.post("/notifications/read")
def mark_read() -> Reply:
    api("notification.mark_read", request.form.getlist("codes[]"))
    return redirect(former_page(), 303)


@pages.get("/offers")
def offers() -> Reply:
    return show("inbox/offers", page=page_of(api("dashboard.offers")))


@pages.route("/offers/<code:code>", methods=FORM)
def offer(code: str) -> Reply:
    offered = next((each for each in api("dashboard.offers") if each["code"] == code), None)
    if offered is None:
        abort(404)
    form, kind = Form(), KINDS[code[0]]
    if form.is_sent:
        with form.trying():
            if form["answer"] == "decline":
                api(f"{kind}.decline", code)
                return done(_("Declined."), url_for(".offers"))
            artist = form.text("artist") or None
            code = api(f"{kind}.accept", code, artist)["code"]
            return done(_("It is yours now."), url_for("catalogue.view", kind=kind, code=code))
    own = [x for x in api("artist.mine", "", 0, LONG_PAGE)["items"] if not x["foreign"]]
    return show("inbox/offer", form=form, offer=offered, artists=own)


@pages.get("/consents")
def consents() -> Reply:
    return show("inbox/consents", page=paged("consent.find"))


@pages.post("/consents/<code:code>/<any(accept, decline):answer>")
def answer_consent(code: str, answer: str) -> Reply:
    api(f"consent.{answer}", code)
    return done(_("We have your answer."), url_for(".consents"))


@pages.get("/change-requests")
def change_requests() -> Reply:
    return show("inbox/change_requests", page=paged("change_request.find"))


@pages.post("/change-requests/<code:code>/<any(accept, decline):answer>")
def answer_change_request(code: str, answer: str) -> Reply:
    motivation = [request.form.get("motivation") or None] * (answer == "accept")
    if dispute := api(f"change_request.{answer}", code, *motivation)["dispute"]:
        return done(_("We have your request."), url_for("disputes.view", code=dispute))
    return done(_("We have your answer."), url_for(".change_requests"))
