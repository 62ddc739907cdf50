"""Records that load their columns and lists cheaply, for models that come by the thousand."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, partial
from typing import Any

from sql import Column
from trytond.model import ModelSQL, fields
from trytond.transaction import Transaction, without_check_access

from .speedups import NOT_LOADED

_LISTS = (fields.One2Many, fields.Many2Many)
# By the id of each record, those that it refers to.
_Related = dict[int, list[int]]


class QuickRecord(ModelSQL):
    def __getattr__(self, name: str) -> Any:
        """Tryton would first survey which fields each record of the list has cached."""
        if name[0] == "_" or self._values or not (field := self._fields.get(name)):
            return super().__getattr__(name)
        local = self._local_cache
        local.refresh()
        if (value := getattr(local.get(self._id), name, NOT_LOADED)) is not NOT_LOADED:
            return value
        if self._id is None or self._id < 0:
            return super().__getattr__(name)
        if name in _columns(type(self)):  # type: ignore[arg-type]
            if _cached(self, self._id, name) is NOT_LOADED:
                _load_columns(self, name)
            if field._type == "many2one" and _cached(self, self._id, name) is not None:
                return _load_related(self, field, partial(_links, self))
        elif _is_plain_list(field):
            return _load_related(self, field, _lists)
        return super().__getattr__(name)


@cache
def _columns(Model: type[ModelSQL]) -> frozenset[str]:
    """Return the fields that are read together, and that are the same in any context."""
    return frozenset(
        name
        for name, field in Model._fields.items()
        if field.loading == "eager"
        and not (hasattr(field, "get") or field.context or field._type == "reference")
        and not (getattr(field, "translate", False) or getattr(field, "datetime_field", None))
    )


def _cached(record: ModelSQL, id_: int, name: str) -> Any:
    return getattr(record._cache.get(id_), name, NOT_LOADED)


@contextmanager
def _reading_on(record: ModelSQL) -> Iterator[list[int]]:
    """Yield its id and those that follow it in its list, in the context that it was made in."""
    transaction, own = record._transaction, record._id
    gone = transaction.delete_records.get(record.__name__, ())
    size = min(record._local_cache.size_limit, record._cache.size_limit)
    following = record._ids[record._ids.index(own) :][:size]
    with (
        Transaction().set_current_transaction(transaction),
        transaction.set_user(record._user),
        transaction.reset_context(),
        transaction.set_context(record._context),
        without_check_access(),
    ):
        yield [each for each in dict.fromkeys(following) if each == own or each not in gone]


def _load_columns(record: ModelSQL, name: str) -> None:
    with _reading_on(record) as ids:
        lacking = [each for each in ids if _cached(record, each, name) is NOT_LOADED]
        rows = record.read(lacking, list(_columns(type(record))))  # type: ignore[arg-type]
    # The one that is wanted comes last, so that the others do not push it out of the cache.
    for row in sorted(rows, key=lambda row: row["id"] == record._id):
        record._cache[row["id"]]._update(row)


def _load_related(
    record: ModelSQL, field: fields.Field, find: Callable[[fields.Field, list[int]], _Related]
) -> Any:
    """The related records of all that follow are one list, so they are read together too."""
    with _reading_on(record) as ids:
        found = find(field, ids)
        listed = dict.fromkeys(target for each in found.values() for target in each)
        targets = dict(zip(listed, field.get_target().browse(listed), strict=True))
    local, is_list = record._local_cache, type(field) in _LISTS
    loaded = {
        each: tuple(map(targets.get, own)) if is_list else targets[own[0]]
        for each, own in found.items()
    }
    for each, value in loaded.items():
        if getattr(local[each], field.name, NOT_LOADED) is NOT_LOADED:
            setattr(local[each], field.name, value)
    return loaded[record._id]


def _links(record: ModelSQL, field: fields.Field, ids: list[int]) -> _Related:
    known = ((each, _cached(record, each, field.name)) for each in ids)
    return {each: [link] for each, link in known if link not in (None, NOT_LOADED)}


def _is_plain_list(field: fields.Field) -> bool:
    if type(field) not in _LISTS or field.context or field.filter:
        return False
    Row, owner, _ = _rows_of(field)
    return type(Row._fields[owner]) is fields.Many2One


def _rows_of(field: fields.Field) -> tuple[type[ModelSQL], str, str]:
    """Return the model with a row for each item, and its columns for the owner and the item."""
    if isinstance(field, fields.One2Many):
        return field.get_target(), field.field, "id"
    return field.get_relation(), field.origin, field.target


def _lists(field: fields.Field, ids: list[int]) -> _Related:
    """One query of two columns. Tryton's field fetches all columns, and then asks again."""
    Row, owner, item = _rows_of(field)
    order = field.order or (Row._order if item == "id" else [(item, None)])
    query = Row.search([(owner, "in", ids), (item, "!=", None)], order=order, query=True)
    table = query.columns[0].expression.table
    query.columns = [Column(table, owner), Column(table, item)]
    cursor = Transaction().connection.cursor()
    cursor.execute(*query)
    lists: _Related = {each: [] for each in ids}
    for owner_id, item_id in cursor.fetchall():
        lists[owner_id].append(item_id)
    return lists
