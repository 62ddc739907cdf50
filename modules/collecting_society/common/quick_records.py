"""Records that are cheap to build and to read, for models that are handled by the thousand."""

from typing import Any

from trytond.model import ModelSQL, fields
from trytond.transaction import Transaction, without_check_access

_NOT_LOADED = object()
_LISTS = (fields.One2Many, fields.Many2Many)
_RELATIONS = {"many2one", "one2one", "reference", "one2many", "many2many"}


class QuickRecord(ModelSQL):
    def __init__(self, id: int | None = None, **values: Any) -> None:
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
            if type(field) in _LISTS and not field.context and self._is_stored():
                return self._load_lists(field)
        return super().__getattr__(name)

    def _is_stored(self) -> bool:
        return self._id is not None and self._id >= 0

    def _load_lists(self, field: fields.Field) -> tuple[ModelSQL, ...]:
        """Read it for the following records too, without Tryton's survey of all their fields."""
        transaction, local = self._transaction, self._local_cache
        gone = transaction.delete_records.get(self.__name__, ())
        following = self._ids[self._ids.index(self._id) :][: local.size_limit]
        ids = [each for each in dict.fromkeys(following) if each == self._id or each not in gone]
        with (
            Transaction().set_current_transaction(transaction),
            transaction.set_user(self._user),
            transaction.reset_context(),
            transaction.set_context(self._context),
            without_check_access(),
        ):
            lists = {row["id"]: row[field.name] for row in self.read(ids, [field.name])}
            listed = dict.fromkeys(target for each in ids for target in lists[each] or ())
            targets = dict(zip(listed, field.get_target().browse(listed), strict=True))
        loaded = {each: tuple(targets[target] for target in lists[each] or ()) for each in ids}
        for each in ids:
            if field.name not in local[each]:
                local[each][field.name] = loaded[each]
        return loaded[self._id]
