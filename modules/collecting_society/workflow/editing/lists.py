"""Replaces one of an object's lists as a whole."""

from collections.abc import Iterable
from itertools import islice, pairwise

from trytond.model import ModelSQL
from trytond.pool import Pool

from ...common.refusals import Refusals
from ...common.values import Values
from ...repertoire.registered import Registered
from .reader import Reader, adding

RELATED = ("countries", "regions", "instruments")


def replace_related(record: Registered, field: str, wanted: Iterable[ModelSQL]) -> None:
    """Make a Many2Many hold exactly these records."""
    old, new = set(getattr(record, field)), set(wanted)
    if old != new:
        removed = [each.id for each in old - new]
        record.write([record], {field: [("remove", removed), *adding(new - old)]})


def replace_parts(record: Registered, field: str, vlist: list[Values]) -> None:
    """Make a One2Many hold exactly these values. One that is None gets its default."""
    vlist = [{n: getattr(v, "id", v) for n, v in each.items() if v is not None} for each in vlist]
    old = [part.id for part in getattr(record, field)]
    record.write([record], {field: [("delete", old), ("create", vlist)]})


def replace_rights(record: Registered, reader: Reader, value: object) -> None:
    Right = Pool().get("repertoire.right")
    of = record.__name__.split(".")[1]
    refusals = Refusals()
    # The good rows are stored in any case, so that their faults as rights show too.
    lines = refusals.good_rows(reader.items(value, "rights"), lambda item: reader.right(item, of))
    if record.rights:
        Right.delete(list(record.rights))
    vlist = [values | {of: record.id} for line in lines.values() for values in line]
    # Tryton would search before it adds to each right's list.
    related = [{name: values.pop(name) for name in RELATED} for values in vlist]
    rights = Right.create(vlist)
    for name in RELATED:
        field = Right._fields[name]
        rows = [
            {field.origin: right.id, field.target: target}
            for right, lists in zip(rights, related, strict=True)
            for _, targets in lists[name]
            for target in targets
        ]
        if rows:
            field.get_relation().create(rows)
    created, links = iter(rights), []
    for row, line in lines.items():
        stored = list(islice(created, len(line)))
        with refusals.noting(row):
            for right in stored:
                record._check_right(right)
        for right, successor in pairwise(stored):
            links += [[right], {"successor": successor.id}]
    if links:
        Right.write(*links)
    refusals.raise_first()
