"""Reads the email addresses, statements and page numbers that web users enter."""

import re
from datetime import datetime
from typing import Any

from ..repertoire.settings import limit as configured
from ..repertoire.text import MAX_LINE, UNSTORABLE, many_lines
from .exceptions import WorkflowError
from .reader import quoted

MAX_STATEMENT = 10_000
MAX_EMAIL = 254
_PART = r"[^\s@<>(),;:\"\\\[\]]+"
_ADDRESS = rf"(?:mailto:)?({_PART}@{_PART}\.{_PART})"
# As copied from a mail program, too: Bo <bo@example.org>
EMAIL = re.compile(rf"{_ADDRESS}|[^<>@\r\n]*<{_ADDRESS}>")


def read_email(value: Any, field: str) -> str:
    """Return the address in lower case, as web users' are stored."""
    is_short = isinstance(value, str) and len(value) <= MAX_EMAIL and not UNSTORABLE.search(value)
    if is_short and (match := EMAIL.fullmatch(value.strip().lower())):
        return match[1] or match[2]
    raise WorkflowError("invalid", field, "not_an_email", value=quoted(value))


def read_motivation(value: Any) -> str:
    if not isinstance(value, str | None) or UNSTORABLE.search(value or ""):
        raise WorkflowError("invalid", "motivation", "motivation", limit=MAX_STATEMENT)
    if len(value or "") > MAX_STATEMENT:
        raise WorkflowError("too_long", "motivation", "motivation", limit=MAX_STATEMENT)
    return many_lines(value or "")


def read_search_text(value: Any) -> str:
    if not isinstance(value, str | None) or len(value or "") > MAX_LINE:
        raise WorkflowError("invalid", "text", "search_text", limit=MAX_LINE)
    return value or ""


def check_page(offset: Any, limit: Any) -> None:
    largest = configured("max_page_size")
    for name, number, most in (("offset", offset, 2**31), ("limit", limit, largest)):
        if type(number) is not int or not 0 <= number <= most:
            raise WorkflowError("invalid", name, "page", limit=most)


def iso_time(time: datetime | None) -> str | None:
    return f"{time:%Y-%m-%dT%H:%M:%SZ}" if time else None
