"""Records that are cheap to build and to read, for models that are handled by the thousand."""

from typing import Any

from trytond.model import ModelSQL

_NOT_LOADED = object()
_RELATIONS = {"many2one", "one2one", "reference", "one2many", "many2many"}


class QuickRecord(ModelSQL):
    def __init__(self, id: int | None = None, **values: object) -> None:
        """Tryton would check the whole list again for each record in it."""
        neighbours = values.pop("_ids", None)
        super().__init__(id, **values)
        if neighbours is not None:
            self._ids = neighbours

    def __getattr__(self, name: str) -> Any:
        """Tryton raises, words and catches an exception before it looks into its own caches."""
        if name[0] != "_" and not self._values and (field := self._fields.get(name)):
            local = self._local_cache
            local.refresh()
            value = getattr(local.get(self._id), name, _NOT_LOADED)
            if value is _NOT_LOADED and field._type not in _RELATIONS:
                value = getattr(self._cache.get(self._id), name, _NOT_LOADED)
            if value is not _NOT_LOADED:
                return value
        return super().__getattr__(name)
