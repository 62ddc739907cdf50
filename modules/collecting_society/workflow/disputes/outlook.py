"""Tries a requested change, and notes what it would do, to which objects and to whom.

An outlook is JSON. Two tries on the same objects give the same one.

=============== =====================================================================
before, after   the changed fields of the object, private ones too
shares          each stretch of a holder's share that changes
holders         the object's holders so far
affected        the holders whose consent it needs
contested       by object, the holders whose money is in question, beside the rest
reached         by committed object that it writes to, a mark of that object's state
changed         those of them that it changes, and the object itself
=============== =====================================================================
"""

import json
from collections.abc import Iterable
from contextlib import suppress
from typing import Any, NamedTuple

from trytond.exceptions import UserError
from trytond.pool import Pool
from trytond.transaction import without_check_access

from ...common.batching import batches
from ...common.errors import WorkflowError
from ...common.savepoints import savepoint
from ...common.values import Entered, Values, WebUser
from ...repertoire.change import changing
from ...repertoire.facts import Facts
from ...repertoire.registered import CODE, MODELS
from ..claims.claim import Claimable
from ..commits import evidence
from ..commits.free_edits import upheld
from ..commits.protection import affected, holders_of
from ..commits.viewer import Viewer
from . import petition
from .share_changes import share_changes

# These need the holders' consent, but leave in no doubt whose the money is.
LICENSING = ("license", "tracks")
REFERRING = ("artist", "holder", "creation", "release")


class Tried(NamedTuple):
    before: str
    after: str
    outlook: Values


class _Undo(Exception):
    """Leaves a savepoint, so that it is taken back."""


def records(codes: Iterable[str]) -> list[Claimable]:
    """Return those of these objects that exist."""
    codes = sorted(set(codes))
    return [
        record
        for letter, model in MODELS.items()
        for batch in batches(code for code in codes if code[0] == letter)
        for record in Pool().get(model).search([("code", "in", batch)], order=[("id", "ASC")])
    ]


def mark_of(record: Claimable) -> str:
    """A draft changes without a revision."""
    drafted = "" if record.is_committed else evidence.sha256(evidence.canonical(record.facts()))
    return f"{record.revision_entry and record.revision_entry.id} {drafted}"


@without_check_access
def apply(record: Claimable, web_user: WebUser, changes: Entered, reason: str) -> list[str]:
    """Make the change, as a revision. Return the committed objects that it has written to."""
    edit = petition.as_edit(record, web_user, changes)
    with changing(web_user) as change, upheld(reason):
        record.uphold_edit(web_user, edit, reason)
        reached = [
            each.code
            for model, found in change.touched.items()
            for each in Pool().get(model).existing([key for key in found if found[key]])
        ]
        if not (record := type(record)(record.id)).is_committed:
            record.check_whole()
            record.publish([record], "upheld", web_user, reason)
    return reached


@without_check_access
def try_out(record: Claimable, web_user: WebUser, changes: Entered) -> Tried:
    """Store nothing, and raise what `apply` would raise. Call it outside of `changing()`."""
    text_before, before = record.render_for_dispute(), _shown(record)
    with suppress(_Undo), savepoint():
        last_grant = _last_grant()
        try:
            codes = apply(record, web_user, changes, "")
        except UserError as error:
            if "own_rights" in changes and error.description == "shares_exceeded:rights.share":
                # Its own text would give away the sum of the others' shares.
                name = record.public_name
                raise WorkflowError(
                    "shares_exceeded", "own_rights", "own_rights_exceed", record=name
                ) from None
            raise
        tried = type(record)(record.id)
        text_after, after = tried.render_for_dispute(), _shown(tried)
        # A release's revision grants its tracks' licences, after all else is written.
        grants = Pool().get("repertoire.creation.grant").search([("id", ">", last_grant)])
        codes += [record.code, *(grant.creation.code for grant in grants)]
        public = (each for each in records(codes) if each.revision_entry)
        results = {str(each.code): (_facts(each), _granted(each)) for each in public}
        fields = [name for name in after if (before.get(name) or None) != (after[name] or None)]
        old, new = ({name: side.get(name) for name in fields} for side in (before, after))
        names = {str(x.code): Viewer().name_of(x) for x in _named_in([old, new])}
        raise _Undo
    # What the change would make has no code yet.
    known = {str(each.code) for each in records(names)}
    moved = share_changes(old.get("rights") or [], new.get("rights") or [])
    outlook = {
        "before": _with_names(old, names, known),
        "after": _with_names(new, names, known),
        "shares": [row for row in moved if row["holder"] in known],
        "holders": sorted(holder.code for holder in holders_of(type(record)(record.id))),
    }
    return Tried(text_before, text_after, outlook | _effects(record.code, results))


def _effects(subject: str, results: dict[str, tuple[Facts, set[int]]]) -> Values:
    asked, contested, reached, changed = set(), {}, {}, {subject}
    for record in records(results):
        before, (after, granted) = _facts(record), results[record.code]
        reached[record.code] = mark_of(record)
        if granted - _granted(record):
            # A track's licence is one of its creation.
            asked.update(holders_of(record))
            changed.add(record.code)
        if before != after:
            changed.add(record.code)
            asked.update(affected(record, before, after))
            unlicensed = after | {name: before[name] for name in LICENSING if name in before}
            losing = affected(record, before, unlicensed)
            # Rights that take from nobody may still give away what has no holder.
            if losing or before.get("rights") != after.get("rights"):
                contested[record.code] = sorted(holder.code for holder in losing)
    return {
        "affected": sorted(holder.code for holder in asked),
        "contested": contested,
        "reached": reached,
        "changed": sorted(changed),
    }


def _facts(record: Claimable) -> Facts:
    """Return what its holders can count on, which is not what has been drafted since."""
    if not record.is_committed:
        return record.revision_entry.read_facts()
    return json.loads(evidence.canonical(record.facts()))


def _last_grant() -> int:
    last = Pool().get("repertoire.creation.grant").search([], limit=1, order=[("id", "DESC")])
    return last[0].id if last else 0


def _granted(record: Claimable) -> set[int]:
    return set(map(int, getattr(record, "granted_licenses", ())))


def _shown(record: Claimable) -> Facts:
    """Add the lists that are the facts of other objects."""
    values = record.shown_values(Viewer())
    lists = {name: values[name] for name in ("derivatives", "releases") if name in values}
    return _facts(record) | json.loads(json.dumps(lists))


def _named_in(values: object) -> list[Claimable]:
    return records(CODE.findall(json.dumps(values)))


def _with_names(value: Any, names: dict[str, str | None], known: set[str]) -> Any:
    if isinstance(value, list):
        return [
            {"code": item if item in known else None, "name": names[item]}
            if isinstance(item, str) and item in names
            else _with_names(item, names, known)
            for item in value
        ]
    if not isinstance(value, dict):
        return value
    shown = {key: _with_names(each, names, known) for key, each in value.items()}
    for key in REFERRING:
        if (code := value.get(key)) in names:
            shown |= {key: code if code in known else None, f"{key}_name": names[code]}
    return shown
