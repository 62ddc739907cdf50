"""A foreign object is visible to others only while something public refers to it."""

import re
from collections.abc import Iterable

from trytond.pool import Pool

from ...common.batching import batches
from ..commits.committable import Committable
from .referrers import has_public_referrer

NAMED = re.compile(r'"([AC][0-9]{10})"')


def expose(foreign: Iterable[Committable]) -> None:
    for record in foreign:
        record = type(record)(record.id)
        if record.is_foreign and bool(record.hidden) == has_public_referrer(record):
            record.set_status([record], hidden=not record.hidden)
            expose(foreign_near([type(record)(record.id)]))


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
