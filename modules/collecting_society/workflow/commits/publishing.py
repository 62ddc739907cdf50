"""The steps that turn changed objects into revisions."""

from collections.abc import Iterable, Mapping
from contextvars import ContextVar
from itertools import groupby
from typing import Any

from trytond.pool import Pool

from ...common.batching import batches
from ...common.values import WebUser
from ...repertoire.change import changing
from ...repertoire.registered import MODELS, Object, Registered, by_model
from .revision import Revision

_prepared: ContextVar[frozenset[Registered]] = ContextVar("prepared", default=frozenset())


def is_being_published(record: Registered) -> bool:
    """`before_publishing` may ask this of another object."""
    return record in _prepared.get()


def publish_each(
    changes: Mapping[Any, list[Object]], kind: str, web_user: WebUser | None, reason: str | None
) -> list[Revision]:
    changed = [record for records in changes.values() for record in records]
    _prepare(changed)
    others = {
        subject: [each for record in records for each in record.companions(web_user)]
        for subject, records in changes.items()
    }
    companions = {each for records in others.values() for each in records}
    for records in by_model(companions - set(changed)):
        type(records[0]).mark_committed(records)
    fresh = _read_together([*changes, *changed, *companions])
    if kind == "commit":
        # A draft may be older than a rule. Here, what is read for that serves the revision too.
        for record in changed:
            fresh[record].check_whole()
    held = [
        [fresh[subject], *(fresh[x] for x in _in_order({*own, *others[subject]} - {subject}))]
        for subject, own in changes.items()
    ]
    revisions = Pool().get("repertoire.revision").record_each(held, kind, web_user, reason)
    with changing() as change:
        # They are settled. A later write in the same change must find them committed.
        for record in changed:
            change.touched[record.__name__].pop(record.id, None)
    fresh = _read_together(changed)
    for own, revision in zip(changes.values(), revisions, strict=True):
        for _, same in groupby(_in_order(own), type):
            for records in batches(fresh[record] for record in same):
                type(records[0]).on_published(records, revision)
    return revisions


def _prepare(changed: list[Object]) -> None:
    token = _prepared.set(frozenset(changed))
    try:
        for records in by_model(changed):
            type(records[0]).before_publishing(records)
    finally:
        _prepared.reset(token)
    for records in by_model(changed):
        type(records[0]).mark_committed(records)


def _read_together(records: Iterable[Object]) -> dict[Object, Object]:
    return {each: each for same in by_model(records) for each in same}


def _in_order(records: Iterable[Object]) -> list[Object]:
    models = list(MODELS.values())
    return sorted(set(records), key=lambda record: (models.index(record.__name__), record.id))
