"""Who holds a share in an object, and whom a change takes from."""

from trytond.pool import Pool

from ...repertoire.facts import Facts
from ...repertoire.registered import Registered
from ...repertoire.shares import holder_codes
from .holdings import changed_holders


def holders_of(record: Registered) -> list[Registered]:
    """Return the artists who hold a share by the object's last revision."""
    facts = record.revision_entry.read_facts() if record.revision_entry else {}
    return _artists(holder_codes(facts.get("rights", [])))


def affected(record: Registered, before: Facts, after: Facts) -> list[Registered]:
    """Return the holders whose consent this change needs."""
    old, new = before.get("rights", []), after.get("rights", [])
    if before.get("license") != after.get("license"):
        return _artists(holder_codes(old))
    return _artists(holder_codes(old) & set(changed_holders(old, new)))


def _artists(codes: set[str]) -> list[Registered]:
    found = Pool().get("repertoire.artist").search([("code", "in", list(map(str, codes)))])
    return sorted(found, key=int)
