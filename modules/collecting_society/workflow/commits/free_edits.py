"""Which edits stay free after a commit, and the one way to make any other.

Another module adds its own to the model's `_free_edits`, `_add_only` and `_fill_only`.
"""

import json
from collections import Counter
from collections.abc import Iterator, Set
from contextlib import contextmanager
from contextvars import ContextVar

from ...repertoire.facts import Facts

FREE = {
    "repertoire.artist": {"members", "description", "website", "picture"},
    "repertoire.release": {"title", "label", "catalog_number", "ean", "release_date", "genres"},
    # A licence only gets more liberal, and that needs the holders' consent.
    "repertoire.creation": {"license"},
}
# Lists that may grow and change their order, but neither lose nor change an item, nor list
# the same object again on other terms.
ADD_ONLY = {
    "repertoire.artist": {"other_names"},
    "repertoire.release": {"tracks"},
    "repertoire.creation": {
        *("releases", "contents", "tariff_categories"),
        *("other_titles", "other_isrcs", "work_numbers"),
    },
}
# Values that may be given as long as there is none.
FILL_ONLY = {
    "repertoire.artist": {"isni", "ipi_name_number"},
    "repertoire.release": set(),
    "repertoire.creation": {"isrc", "iswc", "lyrics", "duration", "language"},
}
# The keys that say where an item stands in its list.
ORDERING = {"disc"}

_upheld: ContextVar[str | None] = ContextVar("upheld", default=None)


def forbidden(
    model: str,
    before: Facts,
    after: Facts,
    free: Set[str] | None = None,
    add_only: Set[str] | None = None,
) -> list[str]:
    """Return the fields in which two facts of an object differ as only a dispute may make them."""
    free = FREE[model] if free is None else free
    add_only = ADD_ONLY[model] if add_only is None else add_only
    return [
        name
        for name in after
        if before.get(name) != after[name]
        and name not in free
        and (name not in add_only or not _has_only_grown(before.get(name, []), after[name]))
    ]


def _values_of(item: object) -> tuple[str, ...]:
    if not isinstance(item, dict):
        return (json.dumps(item),)
    return tuple(json.dumps(value) for name, value in item.items() if name not in ORDERING)


def _has_only_grown(before: list[object], after: list[object]) -> bool:
    """An item's first value, or its only one, is the object that it lists."""
    old, new = (Counter(map(_values_of, items)) for items in (before, after))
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
