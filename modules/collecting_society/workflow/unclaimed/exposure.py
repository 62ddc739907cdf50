"""A foreign object is visible to others only while something public refers to it."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from trytond.pool import Pool

from ...common.batching import batches
from ...repertoire.registered import by_model
from ..commits.committable import Committable
from .referrers import publicly_referred

NAMED = re.compile(r'"([AC][0-9]{10})"')

_waiting: ContextVar[list[Committable] | None] = ContextVar("waiting", default=None)


def expose(foreign: Iterable[Committable]) -> None:
    if (waiting := _waiting.get()) is not None:
        waiting += foreign
        return
    for records in by_model(foreign):
        Model, referred = type(records[0]), publicly_referred(records)
        wrong = [x for x in records if x.is_foreign and bool(x.hidden) == (x.id in referred)]
        Model.set_status([x for x in wrong if x.id in referred], hidden=False)
        Model.set_status([x for x in wrong if x.id not in referred], hidden=True)
        if wrong:
            expose(foreign_near(Model.browse(wrong)))


@contextmanager
def exposing_together() -> Iterator[None]:
    """Look for referrers once, at the end, and not after each of many revisions."""
    waiting: list[Committable] = []
    token = _waiting.set(waiting)
    try:
        yield
    finally:
        _waiting.reset(token)
    expose(waiting)


def foreign_near(records: list[Committable]) -> list[Committable]:
    """Return those among the records, in their last two revisions, and among their derivatives."""
    pool = Pool()
    entries = [record.revision_entry for record in records if record.revision_entry]
    entries += [entry.previous for entry in entries if entry.previous]
    codes = {code for entry in entries for code in NAMED.findall(entry.facts)}
    found = [record for record in records if record.is_foreign]
    for letter, name in (("C", "repertoire.creation"), ("A", "repertoire.artist")):
        for batch in batches(sorted(code for code in codes if code[0] == letter)):
            found += pool.get(name).search([("code", "in", batch), ("is_foreign", "=", True)])
    if ids := [record.id for record in records if record.__name__ == "repertoire.creation"]:
        links = pool.get("repertoire.creation.derivation").search([("original", "in", ids)])
        found += [link.derivative for link in links if link.derivative.is_foreign]
    return list(dict.fromkeys(found))
