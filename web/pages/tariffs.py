"""What music costs, for anybody to work out."""

from datetime import date

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue as Reply

from ..api import api, paged
from ..forms import Form, show
from ..guard import public
from ..office import Answer
from . import with_royalties

pages = with_royalties(Blueprint("tariffs", __name__, url_prefix="/tariffs"))
OF_THE_PERIOD = ("days", "months")


def version_on(tariff: Answer, day: str | None) -> Answer:
    """Before the first, it is the first."""
    versions = sorted(tariff["versions"], key=lambda each: each["start_date"]) or abort(404)
    begun = [each for each in versions if each["start_date"] <= (day or str(date.today()))]
    return begun[-1] if begun else versions[0]


def own_parameters(version: Answer) -> list[Answer]:
    return [x for x in version["parameters"] if not (x["staff_only"] or x["source"])]


def stated(form: Form, parameters: list[Answer]) -> Answer:
    return {x["name"]: text for x in parameters if (text := form.text(f"values.{x['name']}"))}


@pages.get("")
@public
def find() -> Reply:
    return show("tariffs/find", page=paged("tariff.find"))


@pages.get("/<path:code>")
@public
def view(code: str) -> Reply:
    """The values stand in the address, so that a price can be passed on."""
    tariff, form = api("tariff.get", code), Form(sent=request.args or None)
    version = version_on(tariff, form.text("start_date"))
    asked = [
        x for x in version["parameters"] if not x["staff_only"] and x["source"] not in OF_THE_PERIOD
    ]
    quote = None
    if form.is_sent:
        with form.trying():
            days = form.texts("start_date", "end_date")
            quote = api("tariff.quote", code, stated(form, asked), days)
    values = {"tariff": tariff, "version": version, "parameters": asked, "quote": quote}
    is_by_agreement = any(
        x["staff_only"] and x["type"] != "boolean" and not x["default"]
        for x in version["parameters"]
    )
    return show("tariffs/view", form=form, is_by_agreement=is_by_agreement, **values)
