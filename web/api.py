"""Calls of the back office in the name of whoever has asked for the page."""

import math
import time
from collections.abc import Mapping
from dataclasses import dataclass
from typing import IO

import requests
from flask import current_app, g, request, session

from .language import _
from .office import Answer, Json, Problem, Refusal, Unavailable, as_call

PAGE, LAST_PAGE = 20, 50_000
# The least that a back office may allow for one answer.
LONG_PAGE = 50
KEPT_SECONDS = 120


def call(method: str, *arguments: object) -> Json:
    """For the calls that take no session's key."""
    context = {"language": g.language, "all_errors": True, "address": request.remote_addr}
    if "is_away" in g:  # The page that says so must not wait once more.
        raise Unavailable
    try:
        return current_app.extensions["office"].call(method, arguments, context)
    except Unavailable:
        g.is_away = True
        raise


def api(method: str, *arguments: object) -> Json:
    """The server would hang up on too large a call, which would look like an outage."""
    size = len(as_call(method, *arguments))
    if size > 2**16 and size + 2**10 > (most := about()["max_call_size"]):
        text = _("That is too large to send. The limit is about %(size)s MB.")
        raise Refusal(Problem("call_too_large", text % {"size": f"{most * 0.75e-6:.1f}"}))
    return call(method, session.get("key"), *arguments)


def route(
    method: str, path: str, headers: Mapping[str, str], body: bytes | IO[bytes] | None = None
) -> requests.Response:
    own = {"Authorization": f"Bearer {session['key']}"} if "key" in session else {}
    return current_app.extensions["office"].request(method, path, {**headers, **own}, body)


def accepted(response: requests.Response, field: str) -> requests.Response:
    if response.ok:
        return response
    try:
        error = response.json()
    except requests.RequestException:
        raise Unavailable from None
    raise Refusal(Problem(error["error"], error["message"], field))


def _kept(method: str) -> Json:
    """What is the same for all. While the back office is away, the last answer serves."""
    cache, key = current_app.extensions["kept"], (method, g.language)
    until, answer = cache.get(key, (0, None))
    if until < time.monotonic():
        try:
            answer = call(method, None)
        except Unavailable:
            if answer is None:
                raise
        cache[key] = time.monotonic() + KEPT_SECONDS, answer
    return answer


def about() -> Answer:
    return _kept("site.about")


def terms(name: str) -> list[Answer]:
    found = _kept(f"list.{name}")
    if name == "societies":  # Ours has a stand-in for a name until staff change it.
        return [each | {"name": about()["name"]} if each["is_ours"] else each for each in found]
    return found


def options(name: str) -> list[tuple[str, str]]:
    return [(each["code"], each["name"]) for each in terms(name)]


def term_name(code: str | None, name: str) -> str:
    return next((each["name"] for each in terms(name) if each["code"] == code), code or "")


@dataclass(frozen=True)
class Page:
    rows: list[Answer]
    total: int
    number: int
    size: int
    parameter: str

    @property
    def count(self) -> int:
        return math.ceil(self.total / self.size)


def _number(parameter: str) -> int:
    return min(max(request.args.get(parameter, 1, type=int), 1), LAST_PAGE)


def paged(
    method: str,
    *before: object,
    after: tuple[object, ...] = (),
    size: int = PAGE,
    parameter: str = "page",
) -> Page:
    """Return the page that the address asks for. `before` and `after` flank offset and limit."""
    number = _number(parameter)
    found = api(method, *before, (number - 1) * size, size, *after)
    return Page(found["items"], found["total"], number, size, parameter)


def page_of(rows: list[Answer], size: int = PAGE, parameter: str = "page") -> Page:
    number = _number(parameter)
    return Page(rows[(number - 1) * size : number * size], len(rows), number, size, parameter)


def search_text() -> str:
    return request.args.get("q", "").strip()
