"""A foreign object is visible to others only while something public refers to it."""

import re
from collections.abc import Iterable
from typing import Any

from trytond.model import Model
from trytond.pool import Pool
from trytond.transaction import without_check_access

from ...common.batching import batches
from ...repertoire.change import changing
from .referrers import has_public_referrer

NAMED = re.compile(r'"([AC][0-9]{10})"')


class Exposing(Model):
    """Whenever an object enters or leaves the public, so may those that it names."""

    @classmethod
    def on_published(cls, records: list[Any], revision: Any) -> None:
        super().on_published(records, revision)
        records = cls.browse(records)
        cls.set_status([r for r in records if r.hidden and not r.is_foreign], hidden=False)
        expose(_foreign_near(records))

    @classmethod
    @without_check_access
    def set_status(cls, records: list[Any], **values: Any) -> None:
        super().set_status(records, **values)
        if records and values.get("commit_state") in ("uncommitted", "rejected"):
            expose(_foreign_near(cls.browse(records)))

    @classmethod
    def delete(cls, records: list[Any]) -> None:
        with changing():
            with without_check_access():
                near = _foreign_near(cls.browse(records))
            super().delete(records)
            with without_check_access():
                expose(each for each in near if each.existing([each.id]))


def expose(foreign: Iterable[Any]) -> None:
    for record in foreign:
        record = type(record)(record.id)
        if record.is_foreign and bool(record.hidden) == has_public_referrer(record):
            record.set_status([record], hidden=not record.hidden)
            expose(_foreign_near([type(record)(record.id)]))


def _foreign_near(records: list[Any]) -> list[Any]:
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
