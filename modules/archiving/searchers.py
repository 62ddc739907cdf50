"""What the searchers of record names and of boolean fields have in common."""

import re
from collections.abc import Iterable
from typing import Any

from trytond.model import ModelSQL
from trytond.tools import unescape_wildcard

from .values import Clause, Domain

_UUID = re.compile(r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}")


def typed_text(clause: Clause) -> str:
    """Return what somebody typed into a search box, without the client's wildcards."""
    return unescape_wildcard(str(clause[2]).strip("%"))


def uuid_in(clause: Clause) -> str | None:
    """Find the UUID in a file's or a sidecar's path, as reports and findings name it."""
    found = None if is_negative(clause) else _UUID.search(typed_text(clause).lower())
    return found[0] if found else None


def is_negative(clause: Clause) -> bool:
    return clause[1].startswith(("!", "not "))


def in_any_of(fields: Iterable[str], clause: Clause) -> Domain:
    """Match in one of the fields or, if the clause is negative, in none."""
    return ["AND" if is_negative(clause) else "OR", *((field, *clause[1:]) for field in fields)]


def searching(*fields: str) -> Any:
    """Return the `search_rec_name` of a model that is found by these fields."""

    def search_rec_name(cls: type[ModelSQL], name: str, clause: Clause) -> Domain:
        return in_any_of(fields, clause)

    return classmethod(search_rec_name)


def wants_true(clause: Clause) -> bool:
    return bool(clause[2]) == (clause[1] == "=")


def true_for(ids: object, clause: Clause) -> Domain:
    """Search a boolean field that holds for these ids: a list, or a query."""
    return [("id", "in" if wants_true(clause) else "not in", ids)]
