"""Reads the email addresses, statements and page numbers that validated web users enter."""

import re
from typing import TypeGuard

from .errors import WorkflowError, quoted
from .settings import limit as configured
from .text import MAX_LINE, UNSTORABLE, many_lines
from .values import WebUser

MAX_STATEMENT = 10_000
MAX_EMAIL = 254
_PART = r"[^\s@<>(),;:\"\\\[\]]+"
_ADDRESS = rf"(?:mailto:)?({_PART}@{_PART}\.{_PART})"
# As copied from a mail program, too: Bo <bo@example.org>
EMAIL = re.compile(rf"{_ADDRESS}|[^<>@\r\n]*<{_ADDRESS}>")


def is_number(value: object) -> TypeGuard[float]:
    """True and False are none."""
    return type(value) in (int, float)


def read_email(value: object, field: str) -> str:
    """Return the address in lower case, as web users' are stored."""
    is_short = isinstance(value, str) and len(value) <= MAX_EMAIL and not UNSTORABLE.search(value)
    if is_short and (match := EMAIL.fullmatch(str(value).strip().lower())):
        return match[1] or match[2]
    raise WorkflowError("invalid", field, "not_an_email", value=quoted(value))


def read_motivation(value: object) -> str:
    if not isinstance(value, str | None) or UNSTORABLE.search(value or ""):
        raise WorkflowError("invalid", "motivation", "motivation", limit=MAX_STATEMENT)
    if len(value or "") > MAX_STATEMENT:
        raise WorkflowError("too_long", "motivation", "motivation", limit=MAX_STATEMENT)
    return many_lines(value or "")


def read_search_text(value: object) -> str:
    if not isinstance(value, str | None) or len(value or "") > MAX_LINE:
        raise WorkflowError("invalid", "text", "search_text", limit=MAX_LINE)
    return value or ""


def check_page(offset: object, limit: object) -> None:
    largest = configured("max_page_size")
    for name, number, most in (("offset", offset, 2**31), ("limit", limit, largest)):
        if type(number) is not int or not 0 <= number <= most:
            raise WorkflowError("invalid", name, "page", limit=most)


def require_validated(web_user: WebUser | None) -> None:
    if web_user is None or not (web_user.active and web_user.email_valid):
        raise WorkflowError("forbidden", None, "not_validated")
