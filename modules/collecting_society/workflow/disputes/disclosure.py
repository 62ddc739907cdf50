"""What one party may read of a requested change."""

from typing import TYPE_CHECKING, Any

from trytond.pool import Pool

from ...common.values import Answer, WebUser
from ...repertoire.facts import Facts

if TYPE_CHECKING:
    from .dispute import Dispute

# Private, but a holder's own money depends on them.
FOR_HOLDERS = ("tariff_categories", "originals")


def disclose(dispute: "Dispute", web_user: WebUser) -> Answer:
    """Return `before`, `after` and `shares`. They go with the object, whose rules they need."""
    foreseen, record = dispute.foreseen, dispute.object
    if not (record and "after" in foreseen):
        return {"before": None, "after": None, "shares": []}
    if record.may_be_edited_by(web_user):
        return {name: foreseen[name] for name in ("before", "after", "shares")}
    Artist = Pool().get("repertoire.artist")
    holders = {artist.code for artist in Artist.represented_by(web_user)}
    is_holder = bool(holders & {*foreseen["holders"], *foreseen["affected"]})
    sides = {
        side: {
            name: value
            if is_holder and name in FOR_HOLDERS
            else _part(record, name, value, holders)
            for name, value in foreseen[side].items()
            if _is_public(record, name) or (is_holder and name in FOR_HOLDERS)
        }
        for side in ("before", "after")
    }
    # A publisher's or an heir's share is a part of another holder's.
    moved = {row["holder"] for row in foreseen["shares"]} if is_holder else set()
    holders |= {code for code in moved if holders & Artist.dependants({code}, record.code)}
    return sides | {"shares": [row for row in foreseen["shares"] if row["holder"] in holders]}


def _is_public(record: Any, path: str) -> bool:
    return bool(record._publicity.get(path) or record._publicity.get(path.removesuffix("_name")))


def _part(record: Any, field: str, value: object, holders: set[str]) -> object:
    if not isinstance(value, list):
        return value
    return [_item(record, field, x, holders) if isinstance(x, dict) else x for x in value]


def _item(record: Any, field: str, item: Facts, holders: set[str]) -> Facts:
    """A holder's own right shows in full, also where it follows somebody else's."""
    if item.keys() == {"code", "name"} or item.get("holder") in holders:
        return item
    shown = {key: value for key, value in item.items() if _is_public(record, f"{field}.{key}")}
    successor = item.get("successor")
    while successor and successor["holder"] not in holders:
        successor = successor["successor"]
    return shown | ({"successor": successor} if successor else {})
