"""Replaces one of an object's lists as a whole."""

from collections.abc import Iterable

from trytond.model import ModelSQL
from trytond.pool import Pool

from ...common.values import Values
from ...repertoire.registered import Registered
from .reader import Reader, adding


def replace_related(record: Registered, field: str, wanted: Iterable[ModelSQL]) -> None:
    """Make a Many2Many hold exactly these records."""
    old, new = set(getattr(record, field)), set(wanted)
    if old != new:
        removed = [each.id for each in old - new]
        record.write([record], {field: [("remove", removed), *adding(new - old)]})


def replace_parts(record: Registered, field: str, vlist: list[Values]) -> None:
    """Make a One2Many hold exactly these values."""
    old = [part.id for part in getattr(record, field)]
    record.write([record], {field: [("delete", old), ("create", vlist)]})


def replace_rights(record: Registered, reader: Reader, value: object) -> None:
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
