"""Notes what an object was before a claim that nobody has checked, and puts that back."""

import json
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from trytond.i18n import gettext
from trytond.model import ModelSQL, fields
from trytond.pool import Pool
from trytond.protocols.jsonrpc import JSONDecoder, JSONEncoder

from ...common.clock import now
from ...common.values import Values
from ...repertoire.change import changing
from ..commits.committable import COMMITTED, REVIEW_FIELDS, Committable, by_model
from ..commits.free_edits import upheld
from ..editing.lists import replace_related

CLAIM_FIELDS = ("claimed_at", "claimed_for", "claim_locks", "claim_veils", "before_claim")
STATUS = ("commit_state", "hidden", "is_foreign", *REVIEW_FIELDS)
# No claimant writes these, so a difference is the work of staff.
NOT_THEIRS = {"id", "create_date", "create_uid", "write_date", "write_uid"}
NOT_THEIRS |= {"administrators", "party", "email", "duplicate_of", "license"}


def noted(record: Committable) -> dict[str, Any]:
    """Claims of earlier releases have noted nothing."""
    return json.loads(record.before_claim or "{}", object_hook=JSONDecoder())


def note_open(record: Committable, **more: object) -> None:
    """Note an object that its claimant may edit. They add to no list that has others' entries."""
    facts = record.facts()
    private = [name for name in facts if not record._publicity.get(name)]
    filled = [name for name, value in facts.items() if value and isinstance(value, list)]
    veils = bool(filled or record.review_reason or any(facts[name] for name in private))
    # A picture is drawn anew when it is written, so it would not come back as it was.
    files = [n for n, x in record._fields.items() if isinstance(x, fields.Binary) and facts.get(n)]
    unseen = {*files, *(private if veils else ())}
    fixed = {*filled, *unseen}
    values = {name: _plain(getattr(record, name)) for name in _editable(record, unseen)}
    entry = _plain(record.revision_entry)
    note = _status(record) | more | {"fixed": sorted(fixed), "values": values, "entry": entry}
    record.set_status([record], claimed_at=now(), claim_veils=veils, before_claim=_text(note))


def note_locked(records: list[Committable], **more: object) -> None:
    for same in by_model(records):
        alike = defaultdict(list)
        for record in same:
            status = _status(record, ("hidden", "is_foreign") if record.is_committed else STATUS)
            alike[_text(status | more)].append(record)
        for text, each in alike.items():
            locked = {"claim_locks": True, "claim_veils": True, "before_claim": text}
            type(each[0]).set_status(each, claimed_at=now(), **locked)


def without_other_claims(hierarchy: list[Committable]) -> list[Committable]:
    """A claimant can hang what they have claimed below something else. It needs its own check."""
    claim = noted(hierarchy[0]).get("part_of")
    return [x for x in hierarchy if not x.before_claim or noted(x).get("part_of") == claim]


def forget(records: list[Committable]) -> None:
    for same in by_model(record for record in records if record.claimed_at or record.before_claim):
        type(same[0]).end_claim(same)


def restore(records: list[Committable]) -> None:
    """Put back what was noted. What a claimant has committed is undone by a further revision."""
    reason = gettext("collecting_society.msg_reason_unclaimed")
    with changing(), upheld(reason):
        notes = {x: noted(x) for same in by_model(records) for x in same if x.before_claim}
        forget(list(notes))
        for record, note in notes.items():
            if "values" in note:
                _restore_values(record, note, reason)
            record.set_status([record], **note["status"])
        for same in by_model(notes):
            Pool().get("repertoire.artist").expose_near(same)


def _restore_values(record: Committable, note: dict[str, Any], reason: str) -> None:
    Model = type(record)
    Model.touch([record.id])
    changed: Values = {}
    for name, old in note["values"].items():
        field = Model._fields.get(name)
        if not field or (present := _plain(getattr(Model(record.id), name))) == old:
            continue
        if isinstance(field, fields.One2Many):
            changed[name] = [("delete", [each for each in present if each not in old])]
        elif isinstance(field, fields.Many2Many):
            replace_related(Model(record.id), name, _existing(field, old))
        elif not isinstance(field, fields.Many2One) or old is None or _existing(field, [old]):
            changed[name] = old
    if changed:
        Model.write([record], changed)
    record = Model(record.id)
    if note["status"]["commit_state"] not in COMMITTED:
        return
    if _plain(record.revision_entry) != note["entry"] or not _is_as_published(record):
        record.publish([record], "upheld", None, reason)


def _is_as_published(record: Committable) -> bool:
    facts = record.facts()
    return all(facts.get(k) == v for k, v in record.revision_entry.read_facts().items())


def _existing(field: fields.Field, ids: list[int]) -> list[ModelSQL]:
    """A merge may have taken one away."""
    Target = field.get_target()
    either = [("active", "in", [True, False])] if "active" in Target._fields else []
    return Target.search([("id", "in", ids), *either])


def _editable(record: Committable, unseen: set[str]) -> Iterator[str]:
    """Yield the stored fields and own lists that a claimant's edits can reach."""
    passed_over = {*NOT_THEIRS, *record._status_fields, *unseen}
    for name, field in record._fields.items():
        if name in passed_over or isinstance(field, fields.Function):
            continue
        if isinstance(field, fields.One2Many):
            owners = getattr(field.get_target(), "_owners", ())
            is_own = field.field in owners and not field.readonly
        elif isinstance(field, fields.Many2Many):
            is_own = field.origin in getattr(field.get_relation(), "_owners", ())
        else:
            is_own = True
        if is_own:
            yield name


def _status(record: Committable, names: tuple[str, ...] = STATUS) -> dict[str, Values]:
    return {"status": {n: _plain(getattr(record, n)) for n in names if n in record._fields}}


def _plain(value: object) -> Any:
    if isinstance(value, tuple):
        return [_plain(each) for each in value]
    return value.id if isinstance(value, ModelSQL) else value


def _text(note: dict[str, Any]) -> str:
    return json.dumps(note, cls=JSONEncoder, sort_keys=True)
