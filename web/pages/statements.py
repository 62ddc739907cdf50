"""A statement, from its sums down to the uses behind each amount."""

from flask import Blueprint, request, url_for
from flask.typing import ResponseReturnValue as Reply

from ..api import api, paged
from ..forms import download, show
from ..office import Answer
from . import with_royalties

pages = with_royalties(Blueprint("statements", __name__, url_prefix="/statements/<code:code>"))
# What the lines behind a row of each sum have in common.
KEYS = {
    "works": ("creation",),
    "periods": ("start_date", "end_date"),
    "categories": ("category",),
    "countries": ("country",),
    "rights": ("right", "contribution"),
}


def _lines_url(code: str, by: str, row: Answer) -> str:
    only: Answer = {key: row[key] or "" for key in KEYS[by]}
    return url_for(".lines", code=code, **only)


@pages.get("")
def view(code: str) -> Reply:
    return show("statements/view", statement=api("statement.get", code), lines_url=_lines_url)


@pages.get(f"/<any({', '.join(KEYS)}):by>")
def sums(code: str, by: str) -> Reply:
    page = paged("statement.sums", code, by)
    return show("statements/sums", code=code, by=by, page=page, lines_url=_lines_url)


@pages.get("/lines")
def lines(code: str) -> Reply:
    given = request.args
    only = {key: given[key] or None for keys in KEYS.values() for key in keys if key in given}
    return show("statements/lines", code=code, page=paged("statement.lines", code, after=(only,)))


@pages.get("/lines/<int:line>")
def uses(code: str, line: int) -> Reply:
    return show("statements/uses", code=code, page=paged("statement.uses", code, line))


@pages.get("/statement.<any(pdf, csv):format>")
def file(code: str, format: str) -> Reply:
    return download(api("statement.file", code, format))
