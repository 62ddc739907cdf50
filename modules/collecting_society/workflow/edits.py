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
# Lists that may grow and change their order, but neither lose nor change an item.
ADD_ONLY = {
    "repertoire.artist": set(),
    "repertoire.release": {"tracks"},
    "repertoire.creation": {"releases"},
}

_upheld: ContextVar[str | None] = ContextVar("upheld", default=None)


def forbidden(model: str, before: dict[str, Any], after: dict[str, Any]) -> list[str]:
    """Return the fields in which two facts of an object differ as only a dispute may make them."""

    def items(facts: dict[str, Any], name: str) -> Counter[Any]:
        return Counter(tuple(item.values()) for item in facts[name])

    return [
        name
        for name in after
        if before[name] != after[name]
        and name not in FREE[model]
        and (name not in ADD_ONLY[model] or items(before, name) - items(after, name))
    ]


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
