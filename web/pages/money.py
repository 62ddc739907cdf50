"""Joining, the bank account, and who is paid."""

from contextlib import suppress

from flask import Blueprint, request, url_for
from flask.typing import ResponseReturnValue as Reply

from ..api import about, api, paged, terms
from ..entries import Entries, chosen, code_in, split_words
from ..forms import FORM, Form, done, show
from ..language import _
from ..office import Answer, Refusal
from . import with_royalties

pages = with_royalties(Blueprint("money", __name__, url_prefix="/money"))
ADDRESS = ("street", "postal_code", "city")


@pages.get("")
def overview() -> Reply:
    payees = paged("member.find", parameter="payees")
    return show("money/overview", payees=payees, page=paged("statement.find"))


@pages.get("/held")
def held() -> Reply:
    return show("money/held", page=paged("statement.held"))


@pages.get("/membership")
def membership() -> Reply:
    applications = paged("member.applications", parameter="applications")
    ours = [each["code"] for each in terms("societies") if each["is_ours"]]
    page = paged("mandate.find")
    return show("money/membership", applications=applications, page=page, ours=ours)


@pages.route("/join", methods=FORM)
def join() -> Reply:
    form = Form(_known() if request.method == "GET" else None)
    if form.is_sent:
        with form.trying():
            values = form.texts("name", *ADDRESS, "country", "iban", "vat_number") | _scope(form)
            api("member.apply", Entries(form).known_artist(form.values, "artist"), values)
            return done(_("We have your application."), url_for(".membership"))
    return show("money/join", form=form)


def _scope(form: Form) -> Answer:
    areas = {name: split_words(form.text(name)) for name in ("territory", "excluded")}
    return areas | form.texts("start_date") | {"categories": form.listed("categories")}


def _known() -> dict[str, object]:
    name = api("account.get")["name"] or ""
    values = {"name": "" if "@" in name else name, "country": about()["country"]}
    for payee in api("member.find", 0, 1)["items"]:
        values = payee
    if "artist" in request.args:
        artists = [api("artist.get", request.args["artist"])]
    else:
        artists = [x for x in api("artist.mine", "", 0, 5)["items"] if not x["foreign"]]
    return values | (
        chosen("artist", artists[0]["code"], artists[0]["name"]) if len(artists) == 1 else {}
    )


@pages.route("/mandates/other", methods=FORM)
def other_mandate() -> Reply:
    form = Form()
    if form.is_sent:
        with form.trying():
            values = form.texts("society") | _scope(form)
            api("mandate.request", Entries(form).known_artist(form.values, "artist"), values)
            return done(_("Saved."), url_for(".membership"))
    others = [each for each in terms("societies") if not each["is_ours"]]
    return show("money/other_mandate", form=form, societies=others)


@pages.post("/mandates/<code:code>/<any(end, decline):answer>")
def end_mandate(code: str, answer: str) -> Reply:
    api(f"mandate.{answer}", code)
    return done(_("Saved."), url_for(".membership"))


@pages.route("/payees/<code:code>", methods=FORM)
def address(code: str) -> Reply:
    payee = api("member.get", code)
    form = Form(payee | {"vat_number": payee["vat_liable"] and payee["vat_number"] or ""})
    if form.is_sent:
        with form.trying():
            liable = {"vat_liable": bool(form.text("vat_number"))}
            api("member.edit", code, form.texts(*ADDRESS, "vat_number") | liable)
            return done(_("Saved."), url_for(".overview"))
    return show("money/address", form=form, name=payee["name"])


@pages.route("/payees/<code:code>/account", methods=FORM)
def bank_account(code: str) -> Reply:
    payee, form = api("member.get", code), Form()
    if form.is_sent:
        with form.trying():
            api("member.change_account", code, form.text("iban"), {"password": form["password"]})
            return done(_("Saved."), url_for(".overview"))
    return show("money/bank_account", form=form, payee=payee)


@pages.route("/splits", methods=FORM)
def splits() -> Reply:
    form = Form({"parts": [{}, {}]})
    if form.is_sent:
        with form.trying():
            entries = Entries(form)
            band = entries.known_artist(form.values, "artist")
            members = _members_of(band)
            parts = [
                {"artist": _member(entries, row, members), "share": row.get("share")}
                for row in form.rows("parts", "artist", "share")
            ]
            api("split.add", band, parts)
            return done(_("Saved."), request.path)
    return show("money/splits", form=form, page=paged("split.find"))


def _members_of(band: str) -> list[Answer]:
    with suppress(Refusal):
        return api("artist.get", band)["members"]
    return []


def _member(entries: Entries, row: Answer, members: list[Answer]) -> str:
    """A typed name never means a stranger, since it decides who is paid."""
    name = row.get("artist", "").casefold()
    same = [each["code"] for each in members if (each["name"] or "").casefold() == name]
    if len(same) == 1 and not code_in(row, "artist"):
        return same[0]
    return entries.known_artist(row, "artist")


@pages.post("/splits/<code:code>/<any(accept, decline):answer>")
def answer_split(code: str, answer: str) -> Reply:
    api(f"split.{answer}", code)
    return done(_("We have your answer."), url_for(".splits"))
