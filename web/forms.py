"""What was typed into a form, and what is wrong with it.

A field of a list's row is named LIST.KEY.FIELD, and the rows stand in the order in which they were
sent. A name that ends in [] is a list of ticks.
"""

import re
from base64 import b64decode, b64encode
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from io import BytesIO

from flask import flash, redirect, render_template, request, send_file
from flask.typing import ResponseReturnValue as Reply
from werkzeug.datastructures import FileStorage, MultiDict

from .language import _
from .office import Answer, Json, Problem, Refusal

FORM = ("GET", "POST")
ROW_FIELD = re.compile(r"(\w+)\.(\d+)\.(\w+)")
SEARCHED = ("artist", "creation", "holder", "writer", "publisher")


def _place(problem: Problem) -> str:
    name, _dot, rest = (problem.field or "").partition(".")
    return ".".join(filter(None, (name, str(problem.row - 1) if problem.row else "", rest)))


class Form:
    def __init__(self, initial: Answer | None = None, sent: MultiDict | None = None) -> None:
        """It shows `initial`, unless the request has posted it or `sent` has its values."""
        sent = request.form if sent is None and request.method == "POST" else sent
        self.values = dict(initial or {}) if sent is None else _read(sent)
        self.errors: list[tuple[str, str]] = []
        # Without scripts, the buttons that add, move and remove rows send the form too.
        self.is_sent = sent is not None and "rows" not in sent

    def __getitem__(self, name: str) -> Json:
        if found := ROW_FIELD.fullmatch(name):
            rows, number = self.listed(found[1]), int(found[2])
            row = rows[number] if number < len(rows) else None
            return row.get(found[3], "") if isinstance(row, dict) else ""
        value = self.values.get(name)
        return "" if value is None else value

    def text(self, name: str) -> str:
        return value.strip() if isinstance(value := self[name], str) else ""

    def texts(self, *names: str) -> Answer:
        return {name: self.text(name) or None for name in names}

    def listed(self, name: str) -> list[Json]:
        return value if isinstance(value := self.values.get(name), list) else []

    def rows(self, name: str, *typed: str) -> list[Answer]:
        """Drop the rows in which none of these fields is filled, and return the others."""
        rows = [row for row in self.listed(name) if isinstance(row, dict)]
        self.values[name] = [row for row in rows if any(row.get(each) for each in typed)]
        return self.values[name]

    def errors_at(self, name: str, is_whole: bool = True) -> list[str]:
        return [
            text
            for at, text in self.errors
            if at == name or (is_whole and at.startswith(f"{name}."))
        ]

    @contextmanager
    def trying(self, place: Callable[[str], str] = str) -> Iterator[None]:
        """Note a refusal's errors. `place` turns the API's name of a field into the form's."""
        try:
            yield
        except Refusal as refusal:
            if refusal.code == "session_invalid":
                raise
            found = (self._worded(place(_place(each)), each) for each in refusal.problems)
            self.errors = [*dict.fromkeys(found)]

    def _worded(self, at: str, problem: Problem) -> tuple[str, str]:
        """The back office asks for a code where a person has typed a name."""
        is_searched = at.rpartition(".")[2] in SEARCHED and self.text(at)
        if problem.code != "not_found" or not is_searched:
            return at, problem.message
        text = _("We do not know “%(name)s”. Pick a suggestion, or type the number from its page.")
        return at, text % {"name": self.text(at)}


def _read(sent: MultiDict) -> Answer:
    values: Answer = {}
    lists: dict[str, dict[str, Answer]] = {}
    for name, value in sent.items():
        if found := ROW_FIELD.fullmatch(name):
            lists.setdefault(found[1], {}).setdefault(found[2], {})[found[3]] = value.strip()
        elif name.endswith("[]"):
            values[name[:-2]] = sent.getlist(name)
        else:
            values[name] = value.replace("\r\n", "\n")
    if order := re.fullmatch(r"(add|remove|up|down) (\w+) (\d+)", sent.get("rows", "")):
        lists[order[2]] = _rearranged(lists.get(order[2], {}), order[1], order[3])
    return values | {name: list(rows.values()) for name, rows in lists.items()}


def _rearranged(rows: dict[str, Answer], action: str, key: str) -> dict[str, Answer]:
    if action == "add":
        return rows | {"new": {}}
    keys = [each for each in rows if each != key]
    if key in rows and action != "remove":
        keys.insert(max(list(rows).index(key) + (1 if action == "down" else -1), 0), key)
    return {each: rows[each] for each in keys}


def refuse(field: str, message: str) -> Refusal:
    return Refusal(Problem("invalid", message, field))


def not_theirs() -> Refusal:
    return Refusal(
        Problem("forbidden", _("You cannot edit this. Somebody who can may invite you."))
    )


def show(template: str, **values: object) -> Reply:
    is_refused = any(isinstance(each, Form) and each.errors for each in values.values())
    return render_template(f"{template}.html", **values), 422 if is_refused else 200


def done(message: str, url: str) -> Reply:
    flash(message)
    return redirect(url, 303)


def chosen_files(name: str) -> list[FileStorage]:
    return [file for file in request.files.getlist(name) if file.filename]


def encoded(file: FileStorage) -> Answer:
    return {"name": file.filename, "data": b64encode(file.read()).decode()}


def download(file: Answer, is_ours: bool = True) -> Reply:
    """What a user has sent never gets a type that a browser would show."""
    name = "".join(filter(str.isprintable, file["name"]))
    kind = None if is_ours else "application/octet-stream"
    response = send_file(BytesIO(b64decode(file["data"])), kind, True, name, conditional=False)
    response.headers["Cache-Control"] = "no-store"
    return response
