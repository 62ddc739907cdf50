"""Removes waste from how Tryton builds and reads any record. No result changes."""

import gc
from collections.abc import Iterator
from typing import Any

from trytond.model import ModelStorage, modelsql

NOT_LOADED = object()
_RELATIONS = {"many2one", "one2one", "reference", "one2many", "many2many"}
_init, _getattr = ModelStorage.__init__, ModelStorage.__getattr__


def _init_unchecked(self: ModelStorage, id: int | None = None, **values: Any) -> None:
    """Tryton would check the whole list again for each record in it."""
    neighbours = values.pop("_ids", None)
    _init(self, id, **values)
    if neighbours is not None:
        self._ids = neighbours


def _getattr_cached(self: ModelStorage, name: str) -> Any:
    """Tryton raises, words and catches an exception before it looks into its own caches."""
    if name[0] == "_" or self._values or not (field := self._fields.get(name)):
        return _getattr(self, name)
    if (id_ := self._id) is None or id_ < 0:
        return _getattr(self, name)
    local = self._local_cache
    local.refresh()
    if (value := getattr(local.get(id_), name, NOT_LOADED)) is not NOT_LOADED:
        return value
    value = getattr(self._cache.get(id_), name, NOT_LOADED)
    if value is NOT_LOADED or (value is not None and field._type in _RELATIONS):
        return _getattr(self, name)
    setattr(local[id_], name, value)
    return value


def _rows_as_dicts(cursor: Any, size: int | None = None) -> Iterator[dict[str, Any]]:
    """Tryton asks for the columns at each row, and psycopg builds their description each time."""
    names = [column[0] for column in cursor.description]
    while rows := cursor.fetchmany(size or 1000):
        yield from (dict(zip(names, row, strict=True)) for row in rows)


ModelStorage.__init__, ModelStorage.__getattr__ = _init_unchecked, _getattr_cached
modelsql.cursor_dict = _rows_as_dicts
# Records live long, and Python would search all of them for garbage after every few hundred.
gc.set_threshold(50_000, 10, 3)
