"""What a dispute has taken off a group or a release, only another dispute puts back."""

from trytond.pool import Pool

from ...common.errors import WorkflowError
from ...common.values import Values
from ..commits.committable import Committable
from .petition import LISTS


def check_none_returns(record: Committable) -> None:
    """Call this before a further revision that no dispute has upheld."""
    if not (field := LISTS.get(record.__name__)):
        return
    known = _codes(record.revision_entry.read_facts().get(field), "creation")
    listed = [getattr(each, "creation", each) for each in getattr(record, field)]
    added = {x.code: x for x in listed if x.code not in known and not record.shares_owner(x, None)}
    if not added:
        return
    upheld = [("case", "=", "change"), ("outcome", "=", "upheld"), ("outlook", "!=", None)]
    about = ("object_code", "in", [record.code, *added])
    for dispute in Pool().get("repertoire.dispute").search([*upheld, about]):
        if dispute.object_code == record.code:
            gone = _lost(dispute.foreseen, field, "creation")
        else:
            is_off = record.code in _lost(dispute.foreseen, "releases", "release")
            gone = {dispute.object_code} if is_off else set()
        for code in sorted(gone & added.keys()):
            if added[code].is_administered_by(dispute.requester):
                names = {"record": record.display_name, "value": code, "dispute": dispute.code}
                raise WorkflowError("dispute_needed", field, "taken_off", **names)


def _lost(foreseen: Values, field: str, key: str) -> set[str]:
    before, after = (_codes(foreseen[side].get(field), key) for side in ("before", "after"))
    return before - after


def _codes(items: list[Values | str] | None, key: str) -> set[str]:
    return {x if isinstance(x, str) else x[key if key in x else "code"] for x in items or ()}
