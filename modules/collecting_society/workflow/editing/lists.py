"""Replaces one of an object's lists as a whole."""

from collections.abc import Iterable
from typing import Any

from trytond.pool import Pool

from .reader import Reader, adding


def replace_related(record: Any, field: str, wanted: Iterable[Any]) -> None:
    """Make a Many2Many hold exactly these records."""
    old, new = set(getattr(record, field)), set(wanted)
    if old != new:
        removed = [each.id for each in old - new]
        record.write([record], {field: [("remove", removed), *adding(new - old)]})


def replace_parts(record: Any, field: str, vlist: list[dict[str, Any]]) -> None:
    """Make a One2Many hold exactly these values."""
    old = [part.id for part in getattr(record, field)]
    record.write([record], {field: [("delete", old), ("create", vlist)]})


def replace_rights(record: Any, reader: Reader, value: Any) -> None:
    Right = Pool().get("repertoire.right")
    of = record.__name__.split(".")[1]
    lines = [reader.right(item, of) for item in reader.items(value, "rights")]
    if record.rights:
        Right.delete(list(record.rights))
    rights = iter(Right.create([values | {of: record.id} for line in lines for values in line]))
    for line in lines:
        created = [next(rights) for _ in line]
        for right, successor in zip(created, created[1:], strict=False):
            Right.write([right], {"successor": successor.id})
