"""Reads the plain values that a web user sends."""

from base64 import b64decode
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, datetime

from trytond.modules.collecting_society.common.errors import WorkflowError, quoted
from trytond.modules.collecting_society.common.text import MAX_LINE, UNSTORABLE, one_line
from trytond.modules.collecting_society.common.values import Entered

from ..common.errors import RoyaltiesError


def keys(values: object, known: Iterable[str] | None = None, field: str = "values") -> Entered:
    if values is not None and not isinstance(values, dict):
        raise WorkflowError("invalid", field, "not_a_dict")
    for key in sorted((values or {}).keys() - set(known)) if known is not None else ():
        raise WorkflowError("unknown_field", quoted(key))
    return values or {}


def line(values: Entered, key: str, required: bool = False) -> str | None:
    value = values.get(key)
    value = str(value) if type(value) is int else value
    if (
        not isinstance(value, str | None)
        or len(value or "") > MAX_LINE
        or UNSTORABLE.search(value or "")
    ):
        raise RoyaltiesError("invalid", key, "not_a_line", limit=MAX_LINE)
    text = one_line(value or "") or None
    if required and not text:
        raise RoyaltiesError("required", key, "value_required")
    return text


def choice(values: Entered, key: str, options: Iterable[str], default: str) -> str:
    if (value := (line(values, key) or default).lower()) not in (options := list(options)):
        raise RoyaltiesError(
            "invalid", key, "not_choice", label=key, value=quoted(value), choices=", ".join(options)
        )
    return value


def day(values: Entered, key: str) -> date | None:
    value = values.get(key)
    if value in (None, ""):
        return None
    if isinstance(value, str):
        with suppress(ValueError):
            value = date.fromisoformat(value.strip())
    if isinstance(value, date) and 1900 < value.year < 2200:
        return value.date() if isinstance(value, datetime) else value
    raise RoyaltiesError("invalid", key, "not_a_day", value=quoted(value))


def files(given: object) -> list[tuple[str, bytes]]:
    if not isinstance(given, list | None):
        raise RoyaltiesError("invalid", "files", "not_files")
    found = []
    for file in (keys(each, ("name", "data"), "files") for each in given or ()):
        try:
            data = b64decode("".join(file["data"].split()), validate=True)
        except (AttributeError, KeyError, ValueError):
            raise RoyaltiesError("invalid", "files", "not_files") from None
        found.append((line(file, "name") or "report", data))
    return found
