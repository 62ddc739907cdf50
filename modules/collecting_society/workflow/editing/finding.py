"""Filters and sorts a web user's search. Both use only what everybody sees of a public object."""

from collections.abc import Callable
from datetime import date
from typing import TypeAlias

from sql import Cast, Expression, Table
from sql.conditionals import Coalesce
from sql.functions import Lower, Position, Substring
from trytond.pool import Pool
from trytond.tools import escape_wildcard
from trytond.transaction import Transaction

from ...common.errors import WorkflowError, quoted
from ...common.refusals import Refusals
from ...common.values import Domain
from ...repertoire.registered import Registered
from ...repertoire.release import KINDS, is_year
from ..commits.committable import COMMIT_STATES
from .reader import Reader

Filter: TypeAlias = Callable[[Reader, str, object], Domain]
Sorting: TypeAlias = Callable[[Table], Expression]


def _one_of(*options: str) -> Filter:
    def read(reader: Reader, name: str, value: object) -> Domain:
        values = reader.items(value, name) if isinstance(value, list) else [value]
        return [(name, "in", [reader.choice(each, name, options) for each in values])]

    return read


def _naming(model: str, *paths: str) -> Filter:
    """The other object must be visible: a public one does not show the drafts that it names."""

    def read(reader: Reader, name: str, value: object) -> Domain:
        other = Pool().get(f"repertoire.{model}").visible(reader.web_user, value, name)
        return ["OR", *((path, "=", other.id) for path in paths)]

    return read


def _term(model: str, path: str) -> Filter:
    return lambda reader, name, value: [(path, "=", reader.required_term(model, value, name).id)]


def _text(reader: Reader, name: str, value: object) -> Domain:
    stored = reader.Model.clean({name: value}, reader.name)[name]
    return [(name, "ilike", escape_wildcard(stored or ""))]


def _flag(reader: Reader, name: str, value: object) -> Domain:
    return [(name, "=", reader.flag(value, name))]


def _year(reader: Reader, name: str, value: object) -> Domain:
    if not is_year(value):
        raise reader.refuse("invalid", name, "unknown_value", value=value)
    year = int(str(value))
    days = [("release_date", ">=", date(year, 1, 1)), ("release_date", "<=", date(year, 12, 31))]
    return ["OR", days, ("release_year", "=", year)]


_STATE = {"commit_state": _one_of(*dict(COMMIT_STATES))}
FILTERS: dict[str, dict[str, Filter]] = {
    "repertoire.artist": {
        **_STATE,
        "group": _flag,
        "member": _naming("artist", "members"),
        "member_of": _naming("artist", "groups"),
    },
    "repertoire.release": {
        **_STATE,
        "artist": _naming("artist", "artist", "split_artists"),
        "creation": _naming("creation", "tracks.creation.id"),
        "kind": _one_of(*dict(KINDS)),
        "genre": _term("genre", "genres"),
        "label": _text,
        "year": _year,
    },
    "repertoire.creation": {
        **_STATE,
        "artist": _naming("artist", "artist"),
        "release": _naming("release", "releases.release.id"),
        "original": _naming("creation", "originals.original.id"),
        "license": _term("license", "license"),
        "language": _text,
    },
}


def _name(table: Table) -> Expression:
    """The search text begins with the name, without case and accents, and then has the code."""
    return Substring(table.search_text, 1, Position(Lower(table.code), table.search_text) - 2)


def _released(table: Table) -> Expression:
    return Coalesce(Cast(table.release_date, "VARCHAR"), Cast(table.release_year, "VARCHAR"))


_CREATED: dict[str, Sorting] = {"created": lambda table: table.id}
SORTINGS: dict[str, dict[str, Sorting]] = {
    "repertoire.artist": {**_CREATED, "name": _name},
    "repertoire.release": {**_CREATED, "title": _name, "release_date": _released},
    "repertoire.creation": {**_CREATED, "title": _name},
}


def filter_domain(reader: Reader, filters: object) -> Domain:
    """A filter without a value is none, as in a form that is left empty."""
    if not isinstance(filters, dict | None):
        raise WorkflowError("invalid", "filters", "not_a_dict")
    known, domain, refusals = reader.Model._filters, [], Refusals()
    for name, value in (filters or {}).items():
        field = f"filters.{quoted(name)}"
        if name not in known:
            names = ", ".join(known)
            refusals.add(WorkflowError("unknown_field", field, "unknown_filter", options=names))
        elif value not in (None, "", []):
            tried = Refusals()
            with tried.noting():
                domain.append(known[name](reader, name, value))
            if tried.first:
                code = tried.problems[0]["code"]
                refusals.add(WorkflowError(code, field, "bad_filter", value=quoted(str(value))))
    refusals.raise_first()
    return domain


def sorted_ids(
    Model: type[Registered], domain: Domain, order: object, offset: int, limit: int | None
) -> list[int]:
    """A minus before the `order` reverses it. What has no value comes last."""
    sorting = isinstance(order, str) and Model._sortings.get(order.removeprefix("-"))
    if not sorting:
        raise WorkflowError("invalid", "order", "order", options=", ".join(Model._sortings))
    table, cursor = Model.__table__(), Transaction().connection.cursor()
    keys = [sorting(table), table.id]
    query = table.select(
        table.id,
        where=table.id.in_(Model.search(domain, order=[], query=True)),
        order_by=[(x.desc if str(order)[0] == "-" else x.asc).nulls_last for x in keys],
        offset=offset,
        limit=limit,
    )
    cursor.execute(*query)
    return [each for (each,) in cursor]
