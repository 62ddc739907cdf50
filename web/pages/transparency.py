"""What the society has to make public about its money."""

from flask import Blueprint
from flask.typing import ResponseReturnValue as Reply

from ..api import api, paged, search_text
from ..forms import download, show
from ..guard import public
from . import with_royalties

pages = with_royalties(Blueprint("transparency", __name__, url_prefix="/transparency"))


@pages.get("")
@public
def find() -> Reply:
    return show("transparency/find", page=paged("transparency.find"))


@pages.get("/<int:year>")
@public
def view(year: int) -> Reply:
    return show("transparency/view", report=api("transparency.get", year))


@pages.get("/<int:year>.<any(pdf, csv):format>")
@public
def file(year: int, format: str) -> Reply:
    return download(api("transparency.file", year, format))


@pages.get("/sought")
@public
def sought() -> Reply:
    return show("transparency/sought", page=paged("statement.unclaimed", search_text()))
