"""Tells those whom a new revision or a deletion concerns: holders, and whoever refers to it."""

from collections import defaultdict

from trytond.pool import Pool

from ..common.values import WebUser
from ..repertoire.facts import RightFacts
from .commits.committable import Committable
from .commits.holdings import changed_holders
from .notification import listing
from .unclaimed.referrers import referrers

Referring = dict[WebUser, list[Committable]]


def tell_of_revision(record: Committable, actor: WebUser | None) -> None:
    if previous := record.revision_entry.previous:
        old, new = previous.read_facts(), record.revision_entry.read_facts()
        former = old[record._name_field]
        if former != record.display_name:
            tell_referrers(record, referring_users(record, actor), "rename", former)
        tell_holders(record, old.get("rights", []), new.get("rights", []), actor)


def referring_users(record: Committable, actor: WebUser | None) -> Referring:
    """Return each other web user with their objects that refer to this one."""
    theirs = defaultdict(list)
    for referrer in referrers(record):
        for user in set(referrer.administrators) - {actor}:
            theirs[user].append(referrer)
    return theirs


def tell_referrers(record: Committable, users: Referring, kind: str, former: str) -> None:
    for user, records in users.items():
        Pool().get("repertoire.notification").tell(
            [user], kind, record.code, details=listing(records), former=former, **record.summary()
        )


def tell_holders(
    record: Committable, old: list[RightFacts], new: list[RightFacts], actor: WebUser | None
) -> None:
    pool = Pool()
    codes = changed_holders(old, new)
    for holder in pool.get("repertoire.artist").search([("code", "in", codes)]) if codes else ():
        pool.get("repertoire.notification").tell(
            set(holder.administrators) - {actor},
            "right",
            record.code,
            name=record.public_name,
            code=record.code,
            holder=holder.display_name,
        )
