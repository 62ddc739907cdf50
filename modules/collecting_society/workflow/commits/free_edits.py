"""Which edits stay free after a commit, and the one way to make any other."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

FREE = {
    "repertoire.artist": {"members"},
    "repertoire.release": {"title", "label", "catalog_number", "ean", "release_date", "genres"},
    "repertoire.creation": set(),
}
# Lists that may grow and change their order, but neither lose nor change an item, nor list
# the same object again on other terms.
ADD_ONLY = {
    "repertoire.artist": set(),
    "repertoire.release": {"tracks"},
    "repertoire.creation": {"releases"},
}

_upheld: ContextVar[str | None] = ContextVar("upheld", default=None)


def forbidden(model: str, before: dict[str, Any], after: dict[str, Any]) -> list[str]:
    """Return the fields in which two facts of an object differ as only a dispute may make them."""
    return [
        name
        for name in after
        if before[name] != after[name]
        and name not in FREE[model]
        and (name not in ADD_ONLY[model] or not _has_only_grown(before[name], after[name]))
    ]


def _has_only_grown(before: list[dict[str, Any]], after: list[dict[str, Any]]) -> bool:
    """An item's first value is the object that it lists."""
    old, new = (Counter(tuple(item.values()) for item in items) for items in (before, after))
    listed = {item[0] for item in old}
    return not old - new and not any(item[0] in listed for item in new.keys() - old.keys())


@contextmanager
def upheld(reason: str) -> Iterator[None]:
    """Let the writes inside change or delete committed objects, each as a new revision.

    This is for the outcome of a dispute. All other rules hold, also the licence order.
    """
    token = _upheld.set(reason)
    try:
        yield
    finally:
        _upheld.reset(token)


def upheld_reason() -> str | None:
    return _upheld.get()
